package dev.broadsheet.shared.problem;

import static java.util.Objects.requireNonNullElse;

/** A service that Broadsheet stands on did not answer. Trying again later may work. */
public final class Outage extends RuntimeException {
  public Outage(String service, Throwable cause) {
    super(
        service + " is unavailable: " + requireNonNullElse(cause.getMessage(), cause.toString()),
        cause,
        false,
        false);
  }
}
