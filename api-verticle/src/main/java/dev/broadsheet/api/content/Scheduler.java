package dev.broadsheet.api.content;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.log.Log;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.time.Duration;

/**
 * Publishes scheduled entries when they are due. The schedule is the entries themselves, so it
 * survives a restart, and since writes take turns, exactly one node publishes each.
 */
public final class Scheduler {
  private static final Duration INTERVAL = Duration.ofMillis(500);

  private final Vertx vertx;
  private final Database database;
  private final Publishing publishing;
  private final Clock clock;
  private boolean running;
  private boolean failing;

  public Scheduler(Vertx vertx, Database database, Publishing publishing, Clock clock) {
    this.publishing = publishing;
    this.vertx = vertx;
    this.database = database;
    this.clock = clock;
  }

  /** The timer ends with the verticle that starts it. */
  public void start() {
    vertx.setPeriodic(1, INTERVAL.toMillis(), timer -> tick());
  }

  private void tick() {
    if (running) {
      return;
    }
    running = true;
    WorkingCopyStore.nextDue(database.read(), clock.instant())
        .compose(due -> due.isPresent() ? publishAllDue() : succeededFuture())
        .onComplete(this::finish);
  }

  private Future<Void> publishAllDue() {
    return database
        .write(Tx.Origin.nobody(Caller.system()), this::publishNext)
        .compose(published -> published ? publishAllDue() : succeededFuture());
  }

  private Future<Boolean> publishNext(Tx tx) {
    return WorkingCopyStore.nextDue(tx, tx.now())
        .compose(
            next ->
                next.map(
                        due ->
                            publishing.show(tx, due, requireNonNull(due.publishedAt())).map(true))
                    .orElse(succeededFuture(false)));
  }

  /** An outage is logged when it begins and when it ends, not twice a second. */
  private void finish(AsyncResult<Void> outcome) {
    if (outcome.failed() && !failing) {
      Log.JOBS.logger().warn("Scheduled entries cannot be published for now", outcome.cause());
    } else if (outcome.succeeded() && failing) {
      Log.JOBS.logger().info("Scheduled entries are published again");
    }
    failing = outcome.failed();
    running = false;
  }
}
