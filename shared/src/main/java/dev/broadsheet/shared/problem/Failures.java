package dev.broadsheet.shared.problem;

import dev.broadsheet.shared.log.Log;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.eventbus.ReplyFailure;

/**
 * Turns whatever went wrong into a problem, for HTTP and the bus alike. A refusal passes as it is.
 * A system failure goes whole to the log, and the caller gets a safe text.
 */
public final class Failures {
  private Failures() {}

  public static Problem toProblem(Throwable failure, String requestId) {
    if (failure instanceof Refusal refusal) {
      return refusal.problem();
    }
    if (failure instanceof ReplyException bus && bus.failureType() == ReplyFailure.TIMEOUT) {
      warn(failure, requestId);
      return Problem.of(
          ErrorCode.TIMEOUT, "The server took too long to answer. Try again in a moment.");
    }
    if (failure instanceof Outage || failure instanceof ReplyException) {
      warn(failure, requestId);
      return Problem.of(
          ErrorCode.UNAVAILABLE,
          failure instanceof Outage outage
              ? outage.advice()
              : "The server cannot answer right now. Try again in a moment.");
    }
    Log.SERVER
        .logger()
        .atError()
        .addKeyValue("requestId", requestId)
        .setCause(failure)
        .log("Unexpected failure");
    return Problem.of(
        ErrorCode.INTERNAL,
        "The server met an unexpected failure. Its log has the cause, under this request's id.");
  }

  private static void warn(Throwable failure, String requestId) {
    Log.SERVER
        .logger()
        .atWarn()
        .addKeyValue("requestId", requestId)
        .log("{}", failure.getMessage());
  }
}
