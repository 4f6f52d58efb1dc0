package dev.broadsheet.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Deployable;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.openapi.contract.OpenAPIContract;
import io.vertx.openapi.mediatype.ContentAnalyserFactory;
import io.vertx.openapi.mediatype.MediaTypePredicate;
import io.vertx.openapi.mediatype.MediaTypeRegistry;
import io.vertx.openapi.mediatype.impl.DefaultMediaTypeRegistration;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;

/** {@code openapi.yaml}, the source of truth for the HTTP API. */
public final class Contract {
  /** The contract's paths are relative to this. */
  public static final String BASE = "/api";

  private Contract() {}

  public static Future<OpenAPIContract> load(Vertx vertx) {
    MediaTypeRegistry types =
        MediaTypeRegistry.createDefault()
            .register(
                new DefaultMediaTypeRegistration(
                    MediaTypePredicate.ofExactTypes("application/problem+json"),
                    ContentAnalyserFactory.json()));
    // Checking the contract takes about a second, in callbacks. Only a worker verticle keeps those
    // off the event loop.
    Promise<OpenAPIContract> contract = Promise.promise();
    Deployable loader =
        context ->
            OpenAPIContract.builder(vertx)
                .setContract(read())
                .mediaTypeRegistry(types)
                .build()
                .onSuccess(contract::complete);
    return vertx
        .deployVerticle(loader, new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER))
        .compose(vertx::undeploy)
        .compose(done -> contract.future())
        .map(ValidatorCache::around);
  }

  private static JsonObject read() throws IOException {
    try (InputStream yaml = Contract.class.getResourceAsStream("/openapi.yaml")) {
      JsonNode contract = new com.fasterxml.jackson.dataformat.yaml.YAMLMapper().readTree(yaml);
      contract.findParents("nullable").forEach(schema -> spellOutNull((ObjectNode) schema));
      return new JsonObject(contract.toString());
    }
  }

  /** The validator knows JSON Schema, which has no {@code nullable}. */
  private static void spellOutNull(ObjectNode schema) {
    if (schema.remove("nullable").asBoolean()) {
      ObjectNode value = schema.deepCopy();
      value.findParents("nullable").forEach(inner -> spellOutNull((ObjectNode) inner));
      schema.removeAll().putArray("anyOf").add(value).addObject().putArray("enum").addNull();
    }
  }

  /** Whether the contract asks for a session. It does unless the operation says otherwise. */
  public static boolean needsSession(io.vertx.openapi.contract.Operation operation) {
    return !operation.getSecurityRequirements().isEmpty();
  }

  static int successStatus(io.vertx.openapi.contract.Operation operation) {
    return IntStream.range(200, 300)
        .filter(status -> operation.getResponse(status) != null)
        .findFirst()
        .orElseThrow();
  }
}
