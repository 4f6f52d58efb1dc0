package dev.broadsheet.api.content;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.content.BinStore;
import dev.broadsheet.db.content.EntryQueries;
import dev.broadsheet.db.content.WorkingCopy;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.shared.domain.access.Permission;
import dev.broadsheet.shared.domain.content.BinOperations;
import dev.broadsheet.shared.domain.content.Entry;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.operation.ById;
import dev.broadsheet.shared.domain.operation.Nothing;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;

/** Deleting entries, restoring them, and deleting them for good. */
public final class Bin {
  private final Database database;

  public Bin(Database database) {
    this.database = database;
  }

  public void offer(UseCases useCases) {
    useCases.add(EntryOperations.DELETE, this::delete);
    useCases.add(
        BinOperations.LIST,
        (actor, query) ->
            database.list(
                query.list(), sql -> EntryQueries.listBin(sql, query, actor.limitedTo())));
    useCases.add(BinOperations.RESTORE, this::restore);
    useCases.add(BinOperations.PURGE, this::purge);
    useCases.add(BinOperations.EMPTY, (actor, nothing) -> empty(actor));
  }

  private Future<Nothing> delete(Actor actor, EntryOperations.Ref ref) {
    return database.write(
        actor.origin(),
        tx ->
            EntryAccess.toChange(tx, actor, ref)
                .compose(entry -> BinStore.put(tx, EntryAccess.toDelete(actor, entry)))
                .map(Nothing.NOTHING));
  }

  private Future<Entry> restore(Actor actor, ById request) {
    return database.write(
        actor.origin(),
        tx ->
            WorkingCopyStore.getFromBin(tx, request.id())
                .compose(entry -> restore(tx, EntryAccess.own(actor, entry))));
  }

  private static Future<Entry> restore(Tx tx, WorkingCopy entry) {
    return BinStore.restore(tx, entry).compose(restored -> EntryQueries.get(tx, entry.ref()));
  }

  private Future<Nothing> purge(Actor actor, ById request) {
    return database.write(
        actor.origin(),
        tx ->
            WorkingCopyStore.getFromBin(tx, request.id())
                .compose(entry -> BinStore.purge(tx, EntryAccess.toPurge(actor, entry)))
                .map(Nothing.NOTHING));
  }

  /** Entries that the user may not delete permanently stay in the bin. */
  private Future<EntryOperations.Affected> empty(Actor actor) {
    boolean mayPublish = actor.may(Permission.PUBLISH_ENTRIES);
    return Steps.untilNoneLeft(
            () ->
                database.write(
                    actor.origin(), tx -> BinStore.purgeSome(tx, actor.limitedTo(), mayPublish)))
        .map(EntryOperations.Affected::new);
  }
}
