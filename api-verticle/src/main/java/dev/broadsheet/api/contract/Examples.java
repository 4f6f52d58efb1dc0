package dev.broadsheet.api.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/**
 * Makes an example of each request and reply from its schema, so that none can go out of date and
 * collections have them too.
 *
 * @param values from {@code examples.yaml}
 */
record Examples(JsonNode contract, JsonNode values) {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  void addTo(ObjectNode operation) {
    operation.at("/requestBody/content").forEach(this::addToContent);
    for (Map.Entry<String, JsonNode> reply : operation.path("responses").properties()) {
      if (!reply.getKey().equals("default")) {
        resolved(reply.getValue()).path("content").forEach(this::addToContent);
      }
    }
  }

  void addToContent(JsonNode content) {
    ((ObjectNode) content).set("example", of(content.path("schema"), "", ""));
  }

  private JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? contract.at(node.get("$ref").asText().substring(1)) : node;
  }

  /** The owner is the nearest named schema of an object around the value. */
  private JsonNode of(JsonNode given, String owner, String name) {
    JsonNode schema = resolved(given);
    JsonNode named =
        values.has(owner + "." + name) ? values.get(owner + "." + name) : values.path(name);
    if (schema.has("example")) {
      return schema.get("example");
    }
    if (fits(named, schema)) {
      return named;
    }
    JsonNode parts = schema.has("anyOf") ? schema.get("anyOf") : schema.path("allOf");
    if (!parts.isEmpty()) {
      return of(parts.get(0), owner, name);
    }
    if (schema.has("enum")) {
      return schema.get("enum").get(0);
    }
    return switch (schema.path("type").asText()) {
      case "object" ->
          object(
              schema,
              given.has("$ref") ? given.get("$ref").asText().replaceFirst(".*/", "") : owner);
      case "array" -> NODES.arrayNode().add(of(schema.path("items"), owner, name));
      case "boolean" -> NODES.booleanNode(false);
      case "integer", "number" ->
          schema.has("minimum")
              ? schema.get("minimum")
              : schema.path("maximum").asDouble(1) < 1
                  ? schema.get("maximum")
                  : NODES.numberNode(1);
      default ->
          values.has("format." + schema.path("format").asText())
              ? values.get("format." + schema.get("format").asText())
              : NODES.textNode("text".substring(0, Math.min(4, schema.path("maxLength").asInt(4))));
    };
  }

  /** A collection may use a name for something else. */
  private static boolean fits(JsonNode value, JsonNode schema) {
    if (value.isNull()) {
      return schema.path("nullable").asBoolean();
    }
    return !schema.has("enum")
        && !schema.has("format")
        && switch (schema.path("type").asText()) {
          case "string" ->
              value.isTextual()
                  && value.asText().length() <= schema.path("maxLength").asInt(Integer.MAX_VALUE);
          case "integer" ->
              value.isInt()
                  && value.asInt() >= schema.path("minimum").asDouble(0)
                  && value.asInt() <= schema.path("maximum").asDouble(Double.MAX_VALUE);
          case "boolean" -> value.isBoolean();
          default -> false;
        };
  }

  private JsonNode object(JsonNode schema, String owner) {
    ObjectNode example = NODES.objectNode();
    for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
      boolean required =
          schema
              .path("required")
              .valueStream()
              .anyMatch(name -> name.asText().equals(property.getKey()));
      boolean rare =
          values
              .path("leftOut")
              .valueStream()
              .anyMatch(name -> name.asText().equals(property.getKey()));
      if (required
          || !(rare || resolved(property.getValue()).path("additionalProperties").asBoolean())) {
        example.set(property.getKey(), of(property.getValue(), owner, property.getKey()));
      }
    }
    return example;
  }
}
