package dev.broadsheet.api.content;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Lock;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.account.UserStore;
import dev.broadsheet.db.content.EntryQueries;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.content.Draft;
import dev.broadsheet.shared.content.Entry;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.Rendering;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.core.Future;
import java.util.UUID;

/** Creating, reading, editing and deleting working copies. */
public final class Writing {
  private final Database database;
  private final BodyRenderer renderer;

  public Writing(Database database, BodyRenderer renderer) {
    this.database = database;
    this.renderer = renderer;
  }

  public void offer(UseCases useCases) {
    useCases.add(EntryOperations.LIST, (actor, query) -> EntryQueries.list(database.read(), query));
    useCases.add(EntryOperations.GET, (actor, ref) -> EntryQueries.get(database.read(), ref));
    useCases.add(EntryOperations.CREATE, this::create);
    useCases.add(EntryOperations.EDIT, this::edit);
    useCases.add(EntryOperations.DELETE, this::delete);
  }

  private Future<Entry> create(Actor actor, EntryOperations.Create request) {
    EntryOperations.Ref ref = new EntryOperations.Ref(request.type(), UUID.randomUUID());
    Draft draft = Draft.blank(actor.account().id()).with(request.fields());
    return renderer
        .render(draft)
        .compose(
            rendering ->
                database.write(
                    actor.origin(),
                    tx ->
                        settle(tx, ref, draft)
                            .compose(
                                settled -> WorkingCopyStore.insert(tx, ref, settled, rendering))
                            .compose(saved -> EntryQueries.get(tx, ref))));
  }

  /**
   * The body is rendered before any lock is taken. The version is then checked again, under the
   * lock.
   */
  private Future<Entry> edit(Actor actor, EntryOperations.Edit request) {
    return WorkingCopyStore.get(database.read(), request.entry())
        .compose(
            stored ->
                renderer.render(
                    Versions.expect(stored, request.version()).draft().with(request.fields())))
        .compose(rendering -> database.write(actor.origin(), tx -> save(tx, request, rendering)));
  }

  private static Future<Entry> save(Tx tx, EntryOperations.Edit request, Rendering rendering) {
    EntryOperations.Ref ref = request.entry();
    return tx.lock(Lock.NAMES)
        .compose(locked -> WorkingCopyStore.lock(tx, ref))
        .map(stored -> Versions.expect(stored, request.version()).draft())
        .compose(
            before ->
                settle(tx, ref, before.with(request.fields()))
                    .compose(
                        after ->
                            after.equals(before)
                                ? succeededFuture()
                                : WorkingCopyStore.update(tx, ref.id(), after, rendering)))
        .compose(saved -> EntryQueries.get(tx, ref));
  }

  /** Checks the draft against the rest of the site: its authors exist, and its slug is its own. */
  private static Future<Draft> settle(Tx tx, EntryOperations.Ref ref, Draft draft) {
    return UserStore.existing(tx, draft.authors())
        .compose(
            users ->
                users.containsAll(draft.authors())
                    ? Slugs.ofEntry(tx, ref.id(), ref.type(), draft.slug())
                    : Problem.invalidField("authors", "must be ids of users").fail())
        .map(draft::withSlug);
  }

  private Future<Nothing> delete(Actor actor, EntryOperations.Ref ref) {
    return database
        .write(
            actor.origin(),
            tx ->
                WorkingCopyStore.lock(tx, ref)
                    .compose(stored -> WorkingCopyStore.delete(tx, stored.id())))
        .map(Nothing.NOTHING);
  }
}
