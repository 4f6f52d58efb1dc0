package dev.broadsheet.shared.bus;

import static io.vertx.core.Future.succeededFuture;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import io.vertx.core.eventbus.EventBus;
import java.time.Duration;

/** Calls the API's operations. A problem comes back as a failed future with a {@link Refusal}. */
public final class Bus {
  /** Longer than a query may take, so that the API's own, more exact answer comes first. */
  private static final Duration TIME_LIMIT = Duration.ofSeconds(6);

  private final EventBus bus;
  private final DeliveryOptions delivery =
      new DeliveryOptions().setSendTimeout(TIME_LIMIT.toMillis());

  public Bus(Vertx vertx) {
    this.bus = vertx.eventBus();
  }

  public <Q, R> Future<R> call(Operation<Q, R> operation, Caller caller, Q request) {
    return bus.<Envelope>request(operation.address(), new Envelope.Call(caller, request), delivery)
        .compose(
            message ->
                message.body() instanceof Envelope.Refused refused
                    ? refused.problem().fail()
                    : succeededFuture(((Envelope.Result) message.body()).reply(operation)));
  }
}
