package dev.broadsheet.api.content;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.content.EntryQueries;
import dev.broadsheet.db.content.PublicationStore;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.shared.content.Entry;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.Status;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Showing entries to readers, now or later, and taking them back. None of it changes an entry's
 * version.
 */
public final class Publishing {
  private static final Instant EARLIEST = Instant.parse("1000-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9000-01-01T00:00:00Z");

  private final Database database;

  public Publishing(Database database) {
    this.database = database;
  }

  public void offer(UseCases useCases) {
    useCases.add(
        EntryOperations.PUBLISH,
        (actor, request) ->
            change(
                actor,
                request.entry(),
                (tx, entry) ->
                    publish(tx, Versions.expect(entry, request.version()), request.at())));
    useCases.add(
        EntryOperations.UNPUBLISH, (actor, ref) -> change(actor, ref, Publishing::unpublish));
  }

  private Future<Entry> change(
      Actor actor,
      EntryOperations.Ref ref,
      BiFunction<Tx, WorkingCopyStore.Stored, Future<Void>> step) {
    return database.write(
        actor.origin(),
        tx ->
            WorkingCopyStore.lock(tx, ref)
                .compose(entry -> step.apply(tx, entry))
                .compose(done -> EntryQueries.get(tx, ref)));
  }

  private static Future<Void> publish(Tx tx, WorkingCopyStore.Stored entry, @Nullable Instant at) {
    if (at == null) {
      // Publishing again corrects an entry; it does not bring it back to the top of the site.
      Instant earlier = entry.status() == Status.SCHEDULED ? null : entry.publishedAt();
      return PublicationStore.publish(tx, entry.id(), requireNonNullElse(earlier, tx.now()));
    }
    if (at.isBefore(EARLIEST) || !at.isBefore(LATEST)) {
      return Problem.invalidField("at", "must be in the years 1000 to 8999").fail();
    }
    return at.isAfter(tx.now())
        ? PublicationStore.schedule(tx, entry.id(), at)
        : PublicationStore.publish(tx, entry.id(), at);
  }

  private static Future<Void> unpublish(Tx tx, WorkingCopyStore.Stored entry) {
    return entry.status() == Status.DRAFT
        ? succeededFuture()
        : PublicationStore.unpublish(tx, entry.id());
  }
}
