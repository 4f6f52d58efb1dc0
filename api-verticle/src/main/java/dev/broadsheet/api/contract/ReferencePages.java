package dev.broadsheet.api.contract;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.broadsheet.shared.cache.ReplyCache;
import dev.broadsheet.shared.http.Answer;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.json.Wire;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * What developers read about the API: the reference, the live contract, and the schema of entity
 * files.
 */
public record ReferencePages(Vertx vertx, JsonNode contract, ReplyCache cache) {
  private static final String PATH = Contract.BASE + "/reference";

  /** Whatever Scalar's settings miss, the browser then calls no other host. */
  private static final Map<String, String> PAGE =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'; frame-ancestors 'none'");

  private static final Map<String, String> READABLE = Map.of("Access-Control-Allow-Origin", "*");

  public static byte[] entitySchema() throws IOException {
    return resource("/entity.schema.json");
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = requireNonNull(ReferencePages.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }

  public void serveOn(WebServer server) {
    serve(server, "", "text/html; charset=utf-8", PAGE, () -> resource("/reference.html"));
    serve(
        server,
        "/scalar.js",
        "text/javascript; charset=utf-8",
        Map.of(),
        () -> resource("/META-INF/resources/webjars/scalar/scalar.js"));
    serve(
        server,
        "/openapi.json",
        "application/json",
        READABLE,
        () -> Wire.encode(Contract.published(contract)));
    serve(
        server, "/entity.schema.json", "application/json", READABLE, ReferencePages::entitySchema);
  }

  /** Made when it is first asked for, which on most sites is never. */
  private void serve(
      WebServer server,
      String name,
      String type,
      Map<String, String> headers,
      Callable<byte[]> bytes) {
    server.get(
        PATH + name,
        context ->
            cache.answer(
                Exchange.of(context),
                tags ->
                    vertx
                        .executeBlocking(bytes)
                        .map(body -> Answer.of(type, Buffer.buffer(body)).with(headers))));
  }
}
