package dev.broadsheet.api.http;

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
        .compose(done -> contract.future());
  }

  private static JsonObject read() throws IOException {
    try (InputStream yaml = Contract.class.getResourceAsStream("/openapi.yaml")) {
      return new JsonObject(
          new com.fasterxml.jackson.dataformat.yaml.YAMLMapper().readTree(yaml).toString());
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
