package dev.broadsheet.shared.problem;

import static java.util.Objects.requireNonNullElse;

/** A service that Broadsheet stands on did not answer. Trying again later may work. */
public final class Outage extends RuntimeException {
  static final String USUAL_ADVICE = "The server cannot answer right now. Try again in a moment.";

  private final String advice;

  public Outage(String service, Throwable cause) {
    this(service, cause, USUAL_ADVICE);
  }

  private Outage(String service, Throwable cause, String advice) {
    super(
        service + " is unavailable: " + requireNonNullElse(cause.getMessage(), cause.toString()),
        cause,
        false,
        false);
    this.advice = advice;
  }

  public static Outage ofMediaStore(Throwable cause) {
    return new Outage(
        "The media store",
        cause,
        "The media store is full or cannot be reached. The server's log has the cause.");
  }

  /** What is safe to tell whoever asked. */
  String advice() {
    return advice;
  }
}
