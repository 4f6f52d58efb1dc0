package dev.broadsheet.shared.bus;

import dev.broadsheet.shared.text.Secret;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who asks, as far as the request says. Only the API finds out whose session it is. */
public record Caller(String requestId, String address, @Nullable Secret session) {
  /** The server acting for itself, as at start or in a job. */
  public static Caller system() {
    return new Caller(UUID.randomUUID().toString(), "local", null);
  }

  public Caller anonymous() {
    return new Caller(requestId, address, null);
  }
}
