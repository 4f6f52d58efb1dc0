package dev.broadsheet.launcher.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.broadsheet.api.contract.Contract;
import dev.broadsheet.shared.collection.ContentTypes;
import dev.broadsheet.shared.json.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program written against the baseline must keep working. */
class CompatibilityTest {
  private static final Path BASELINE = Path.of("src/test/resources/contract/baseline.yaml");

  private static List<String> breaksOf(JsonNode contract) throws IOException {
    return Breaks.between(new YAMLMapper().readTree(BASELINE.toFile()), contract);
  }

  @Test
  void theContractBreaksNothing() throws IOException {
    assertThat(breaksOf(Contract.document(ContentTypes.NONE))).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a removed field          | true  | /components/schemas/PublishedEntry/properties      | title     |
      a removed optional field | true  | /components/schemas/PublishedEntry/properties      | html      |
      a removed request field  | true  | /paths/~1login/post/requestBody/content/application~1json/schema/properties | code |
      a changed type           | true  | /components/schemas/PublishedEntry/properties/slug | type      | "integer"
      a tightened length       | true  | /components/schemas/Title                          | maxLength | 299
      a tightened number       | true  | /components/parameters/PageSize/schema             | maximum   | 99
      a new required parameter | true  | /paths/~1site/get | parameters | [{"name": "a", "in": "query", "required": true, "schema": {"type": "string"}}]
      a removed operation      | true  | /paths                                             | /sitemap  |
      a renamed operation      | true  | /paths/~1site/get | operationId | "readSite"
      a new optional parameter | false | /paths/~1site/get | parameters | [{"name": "a", "in": "query", "schema": {"type": "string"}}]
      a new field              | false | /components/schemas/PublishedEntry/properties      | more      | {"type": "string"}
      """)
  void theCheckTellsABreakFromAnAddition(
      String what, boolean breaks, String where, String key, String value) throws IOException {
    JsonNode contract = Contract.document(ContentTypes.NONE);
    ObjectNode changed = (ObjectNode) contract.at(where);
    if (value == null) {
      assertThat(changed.remove(key)).isNotNull();
    } else {
      changed.set(key, Wire.MAPPER.readTree(value));
    }
    List<String> found = breaksOf(contract);
    assertThat(!found.isEmpty()).as("%s: %s", what, found).isEqualTo(breaks);
  }
}
