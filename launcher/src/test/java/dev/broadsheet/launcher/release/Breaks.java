package dev.broadsheet.launcher.release;

import com.fasterxml.jackson.databind.JsonNode;
import dev.broadsheet.api.contract.Contract;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.openapitools.openapidiff.core.OpenApiCompare;

/** What a contract breaks of an older one. */
final class Breaks {
  private Breaks() {}

  static List<String> between(JsonNode older, JsonNode newer) {
    Set<String> kept = names(newer);
    return Stream.concat(
            OpenApiCompare.fromContents(older.toString(), newer.toString())
                .getChangedOperations()
                .stream()
                .filter(change -> change.isIncompatible())
                .map(change -> "changed: " + change.getHttpMethod() + " " + change.getPathUrl()),
            names(older).stream()
                .filter(name -> !kept.contains(name))
                .map(name -> "removed: " + name))
        .toList();
  }

  /**
   * openapi-diff lets an optional field go, and an operation's id, by which the clients call it.
   */
  private static Set<String> names(JsonNode contract) {
    Set<String> names = new TreeSet<>();
    for (Contract.Place place : Contract.operations(contract)) {
      collect(
          contract,
          place.operation(),
          place.method() + " " + place.path() + " " + place.operation().get("operationId").asText(),
          names);
    }
    return names;
  }

  private static void collect(JsonNode contract, JsonNode given, String path, Set<String> names) {
    JsonNode node = Contract.resolve(contract, given);
    String own = node.path("in").isTextual() ? path + " ?" + node.get("name").asText() : path;
    names.add(own);
    Stream.of("x-known", "enum")
        .flatMap(key -> node.path(key).valueStream())
        .forEach(value -> names.add(own + " = " + value));
    Stream.of("properties", "responses", "content")
        .flatMap(key -> node.path(key).propertyStream())
        .forEach(part -> collect(contract, part.getValue(), own + " " + part.getKey(), names));
    Stream.of("parameters", "allOf", "anyOf")
        .flatMap(key -> node.path(key).valueStream())
        .forEach(part -> collect(contract, part, own, names));
    Stream.of("requestBody", "schema", "items")
        .filter(node::has)
        .forEach(key -> collect(contract, node.get(key), own, names));
  }
}
