package dev.broadsheet.api.operation;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.bus.Envelope;
import dev.broadsheet.shared.problem.Failures;
import io.vertx.core.Future;
import io.vertx.core.eventbus.EventBus;

/** Offers each use case at its address. Every call is answered, also when its code throws. */
public final class BusDoor {
  private BusDoor() {}

  public static void open(EventBus bus, UseCases useCases) {
    for (UseCase<?, ?> useCase : useCases.all()) {
      bus.<Envelope.Call>consumer(
          useCase.operation().address(),
          message -> answer(useCase, message.body()).onSuccess(message::reply));
    }
  }

  private static <Q, R> Future<Envelope> answer(UseCase<Q, R> useCase, Envelope.Call call) {
    return succeededFuture(call.caller())
        .compose(useCase::admit)
        .compose(code -> code.apply(call.request(useCase.operation())))
        .<Envelope>map(Envelope.Result::new)
        .otherwise(
            failure ->
                new Envelope.Refused(Failures.toProblem(failure, call.caller().requestId())));
  }
}
