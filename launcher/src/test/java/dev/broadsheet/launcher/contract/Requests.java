package dev.broadsheet.launcher.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.broadsheet.api.contract.Contract;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Makes requests from the contract's schemas. Each is valid by them, or has one value that is not.
 */
final class Requests {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** None is an address that anything answers. */
  private static final List<String> TEXTS =
      List.of(
          "a",
          "Hello there",
          "東京 🎌",
          "' OR 1=1; --",
          "<script>{{x}}</script>",
          "%_\\",
          "/a/../b?c#d",
          "title-asc",
          "all",
          "en",
          "UTC",
          "#a3301c",
          "x@example.com",
          "http://127.0.0.1:1/",
          " ",
          "\n\t",
          "\u202e",
          "-1",
          "four unrelated words here");

  private static final List<String> TIMES =
      List.of(
          "2020-02-29T23:59:59.999+14:00",
          "2031-01-01T00:00:00Z",
          "0001-01-01T00:00:00Z",
          "9999-12-31T23:59:59-12:00");

  private final JsonNode contract;
  private final Random random;
  private final Map<String, List<String>> known;

  /**
   * @param broken whether the contract forbids it
   */
  record Request(String path, JsonNode body, boolean broken) {}

  /** Known are values that exist on the site, by the name of a parameter. */
  Requests(JsonNode contract, long seed, Map<String, List<String>> known) {
    this.contract = contract;
    this.random = new Random(seed);
    this.known = known;
  }

  Request next(Contract.Place place, boolean toBreak) {
    List<JsonNode> parameters =
        Stream.concat(
                contract.get("paths").get(place.path()).path("parameters").valueStream(),
                place.operation().path("parameters").valueStream())
            .map(this::resolved)
            .toList();
    JsonNode schema = place.operation().at("/requestBody/content/application~1json/schema");
    ObjectNode body = schema.isMissingNode() ? null : (ObjectNode) valid(schema, "");
    Map<JsonNode, JsonNode> values = new LinkedHashMap<>();
    parameters.stream()
        .filter(
            parameter ->
                parameter.path("required").asBoolean() || random.nextInt(parameters.size()) < 2)
        .forEach(
            parameter ->
                values.put(
                    parameter, valid(parameter.get("schema"), parameter.get("name").asText())));
    List<JsonNode> strict =
        parameters.stream()
            .filter(parameter -> isStrict(resolved(parameter.get("schema"))))
            .toList();
    boolean broken = toBreak && (body != null || !strict.isEmpty());
    if (broken && body != null) {
      breakOne(body, schema);
    } else if (broken) {
      values.put(pick(strict), NODES.textNode("no such value"));
    }
    String path = place.path();
    List<String> query = new ArrayList<>();
    for (Map.Entry<JsonNode, JsonNode> each : values.entrySet()) {
      String name = each.getKey().get("name").asText();
      JsonNode value = each.getValue();
      String text =
          URLEncoder.encode(
                  value.isArray()
                      ? value.valueStream().map(JsonNode::asText).collect(joining(","))
                      : value.asText(),
                  UTF_8)
              .replace("+", "%20");
      if (each.getKey().get("in").asText().equals("path")) {
        path = path.replace("{" + name + "}", text);
      } else {
        query.add(name + "=" + text);
      }
    }
    return new Request(
        Contract.BASE + path + (query.isEmpty() ? "" : "?" + String.join("&", query)),
        body,
        broken);
  }

  private static boolean isStrict(JsonNode schema) {
    return schema.has("enum")
        || schema.has("format")
        || schema.path("type").asText().matches("integer|number|boolean");
  }

  private void breakOne(ObjectNode body, JsonNode schema) {
    Map.Entry<String, JsonNode> property = pick(schema.get("properties").propertyStream().toList());
    JsonNode rules = resolved(property.getValue());
    List<Runnable> ways =
        new ArrayList<>(
            List.of(
                () -> body.put("unheardOf", 1),
                () -> body.putArray(property.getKey()).addArray().addObject()));
    schema.path("required").forEach(name -> ways.add(() -> body.remove(name.asText())));
    if (rules.has("maxLength")) {
      ways.add(() -> body.put(property.getKey(), "x".repeat(rules.get("maxLength").asInt() + 1)));
    }
    if (rules.has("maximum")) {
      ways.add(() -> body.put(property.getKey(), rules.get("maximum").asLong() + 1));
    }
    if (isStrict(rules)) {
      ways.add(() -> body.put(property.getKey(), "no such value"));
    }
    pick(ways).run();
  }

  private JsonNode valid(JsonNode given, String name) {
    JsonNode schema = resolved(given);
    if (schema.path("nullable").asBoolean() && random.nextInt(4) == 0) {
      return NODES.nullNode();
    }
    if (schema.has("enum")) {
      return pick(schema.get("enum").valueStream().toList());
    }
    return switch (schema.path("type").asText()) {
      case "object" -> object(schema);
      case "array" ->
          NODES
              .arrayNode()
              .addAll(
                  Stream.generate(() -> valid(schema.get("items"), name))
                      .limit(schema.path("minItems").asInt() + random.nextInt(3))
                      .toList());
      case "boolean" -> NODES.booleanNode(random.nextBoolean());
      case "integer", "number" ->
          NODES.numberNode(
              pick(
                  List.of(
                      schema.path("minimum").asLong(Long.MIN_VALUE),
                      schema.path("minimum").asLong(1),
                      schema.path("maximum").asLong(Long.MAX_VALUE))));
      default -> NODES.textNode(text(schema, name));
    };
  }

  private JsonNode object(JsonNode schema) {
    ObjectNode object = NODES.objectNode();
    List<String> required = schema.path("required").valueStream().map(JsonNode::asText).toList();
    schema
        .path("properties")
        .propertyStream()
        .filter(property -> required.contains(property.getKey()) || random.nextInt(3) == 0)
        .forEach(
            property ->
                object.set(property.getKey(), valid(property.getValue(), property.getKey())));
    return object;
  }

  private String text(JsonNode schema, String name) {
    int limit = Math.min(schema.path("maxLength").asInt(300), 3000);
    return switch (schema.path("format").asText()) {
      case "uuid" ->
          random.nextInt(5) == 0
              ? new UUID(random.nextLong(), random.nextLong()).toString()
              : pick(known.getOrDefault(name, known.get("any")));
      case "date-time" -> pick(TIMES);
      case "date" -> pick(TIMES).substring(0, 10);
      default ->
          known.containsKey(name) && random.nextInt(5) > 0
              ? pick(known.get(name))
              : random.nextInt(10) == 0
                  ? "é".repeat(limit)
                  : pick(TEXTS.stream().filter(text -> text.length() <= limit).toList());
    };
  }

  private JsonNode resolved(JsonNode node) {
    return Contract.resolve(contract, node);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
