package dev.broadsheet.shared.bus;

import dev.broadsheet.shared.text.Secret;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who asks, as far as the request says. Only the API finds out whose session or token it is.
 *
 * @param agent what the browser calls itself
 */
public record Caller(
    String requestId,
    String address,
    String agent,
    @Nullable Secret session,
    @Nullable Secret token) {
  public Caller(String requestId, String address, @Nullable Secret session) {
    this(requestId, address, "", session, null);
  }

  /** The server acting for itself, as at start or in a job. */
  public static Caller system() {
    return new Caller(UUID.randomUUID().toString(), "local", null);
  }

  public Caller anonymous() {
    return new Caller(requestId, address, null);
  }
}
