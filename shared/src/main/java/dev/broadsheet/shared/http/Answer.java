package dev.broadsheet.shared.http;

import dev.broadsheet.shared.json.Wire;
import io.vertx.core.buffer.Buffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** A whole reply, made apart from the request that it will answer. */
public record Answer(int status, Map<String, String> headers, Buffer body) {
  public static Answer of(String contentType, Buffer body) {
    return new Answer(200, Map.of("Content-Type", contentType), body);
  }

  public static Answer json(Object value) {
    return of("application/json", Buffer.buffer(Wire.encode(value)));
  }

  /**
   * Without "no-store" a browser keeps a 301 for ever, and an address that moves back would loop.
   */
  public static Answer redirect(int status, String location) {
    return new Answer(
        status, Map.of("Location", location, "Cache-Control", "no-store"), Buffer.buffer());
  }

  public Answer with(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(headers);
    all.putAll(more);
    return new Answer(status, all, body);
  }

  public Answer withStatus(int other) {
    return new Answer(other, headers, body);
  }
}
