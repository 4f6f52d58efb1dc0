package dev.broadsheet.api.content;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.collection.FieldRenderer;
import dev.broadsheet.api.collection.FieldRules;
import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.account.UserQueries;
import dev.broadsheet.db.content.EntryQueries;
import dev.broadsheet.db.content.FormerTagNames;
import dev.broadsheet.db.content.PreviewStore;
import dev.broadsheet.db.content.RevisionStore;
import dev.broadsheet.db.content.WorkingCopy;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.Entry;
import dev.broadsheet.shared.domain.content.EntryFields;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.FieldValues;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.list.Page;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.problem.Refusal;
import io.vertx.core.Future;
import java.util.UUID;

/** Creating, reading and editing working copies. */
public final class WorkingCopies {
  private final Database database;
  private final FieldRules rules;
  private final FieldRenderer renderer;

  public WorkingCopies(Database database, FieldRules rules, FieldRenderer renderer) {
    this.renderer = renderer;
    this.database = database;
    this.rules = rules;
  }

  public void offer(UseCases useCases) {
    useCases.add(EntryOperations.LIST, this::list);
    useCases.add(EntryOperations.LIST_ALL, this::list);
    useCases.add(
        EntryOperations.GET,
        (actor, ref) ->
            EntryAccess.toRead(database.read(), actor, ref)
                .compose(allowed -> EntryQueries.get(database.read(), ref)));
    useCases.add(EntryOperations.CREATE, this::create);
    useCases.add(EntryOperations.EDIT, this::edit);
  }

  private Future<Page<Entry>> list(Actor actor, EntryOperations.Query query) {
    rules.types().require(query.type());
    return database.list(query.list(), sql -> EntryQueries.list(sql, query, actor.limitedTo()));
  }

  private Future<Entry> create(Actor actor, EntryOperations.Create request) {
    EntryOperations.Ref ref = new EntryOperations.Ref(request.type(), UUID.randomUUID());
    Draft blank = Draft.blank(actor.account().id());
    Draft draft =
        EntryAccess.withSameAuthors(
            actor, blank, blank.with(rules.accept(ref.type(), request.changes(), true)));
    return renderer
        .render(ref.type(), draft)
        .compose(
            rendering ->
                database.write(
                    actor.origin(),
                    tx ->
                        rules
                            .checkSave(tx, ref, null, draft.fields(), request.autosave())
                            .compose(checked -> insert(tx, ref, draft, rendering))));
  }

  private static Future<Entry> insert(
      Tx tx, EntryOperations.Ref ref, Draft draft, Rendering rendering) {
    return MediaStore.checkImage(tx, "cover", draft.cover())
        .compose(checked -> checkAuthors(tx, draft))
        .compose(checked -> withFreeSlug(tx, ref, draft))
        .compose(settled -> WorkingCopyStore.insert(tx, ref, settled, rendering))
        .compose(saved -> EntryQueries.get(tx, ref));
  }

  /** The body is rendered before the transaction, which then checks the version again. */
  Future<Entry> edit(Actor actor, EntryOperations.Edit given) {
    EntryType type = given.entry().type();
    EntryOperations.Edit request =
        new EntryOperations.Edit(
            given.entry(),
            given.version(),
            given.autosave(),
            rules.accept(type, given.changes(), false));
    return EntryAccess.toPrepareChange(database.read(), actor, request.entry())
        .compose(
            entry ->
                render(
                    entry.expect(request.version()),
                    EntryAccess.withSameAuthors(
                        actor, entry.draft(), entry.draft().with(request.changes()))))
        .compose(
            rendering -> database.write(actor.origin(), tx -> edit(tx, actor, request, rendering)));
  }

  /**
   * A text that an earlier release took may be past today's limits. That must not block other
   * edits.
   */
  private Future<Rendering> render(WorkingCopy entry, Draft edited) {
    Draft stored = entry.draft();
    boolean sameBody = edited.format() == stored.format() && edited.body().equals(stored.body());
    boolean sameText = sameBody && edited.fields().equals(stored.fields());
    return renderer
        .render(entry.ref().type(), edited, sameBody && !Cards.hasMath(entry.rendering().html()))
        .recover(
            failure ->
                sameText && Refusal.hasCode(failure, ErrorCode.VALIDATION_FAILED)
                    ? succeededFuture(entry.rendering())
                    : failedFuture(failure));
  }

  private Future<Entry> edit(
      Tx tx, Actor actor, EntryOperations.Edit request, Rendering rendering) {
    return EntryAccess.toChange(tx, actor, request.entry())
        .compose(
            entry ->
                checkFields(tx, entry.expect(request.version()), request)
                    .compose(
                        checked ->
                            save(tx, entry, request.changes(), rendering, request.autosave())))
        .compose(saved -> EntryQueries.get(tx, request.entry()));
  }

  /** What is scheduled will be published as it stands, so it must stay fit for that. */
  private Future<Void> checkFields(Tx tx, WorkingCopy entry, EntryOperations.Edit request) {
    FieldValues after = entry.draft().with(request.changes()).fields();
    return rules
        .checkSave(tx, entry.ref(), entry.draft().fields(), after, request.autosave())
        .compose(
            checked ->
                entry.status() == Status.SCHEDULED
                    ? rules.checkComplete(tx, entry.ref(), after)
                    : succeededFuture());
  }

  /** A save that changes nothing is no new version. */
  static Future<Void> save(
      Tx tx, WorkingCopy entry, EntryFields fields, Rendering rendering, boolean autosave) {
    Draft edited = entry.draft().with(fields);
    boolean sameLinks = edited.hasTagsOf(entry.draft()) && edited.hasAuthorsOf(entry.draft());
    return sameLinks
        ? checkAndStore(tx, entry, edited, rendering, autosave)
        : WorkingCopyStore.getWithLinksHeld(tx, entry.ref())
            .compose(
                held -> checkAndStore(tx, held, held.draft().with(fields), rendering, autosave));
  }

  private static Future<Void> checkAndStore(
      Tx tx, WorkingCopy entry, Draft edited, Rendering rendering, boolean autosave) {
    boolean sameAuthors = edited.hasAuthorsOf(entry.draft());
    return MediaStore.checkImage(tx, "cover", edited.cover())
        .compose(checked -> sameAuthors ? succeededFuture() : checkAuthors(tx, edited))
        .compose(checked -> withCurrentTagNames(tx, entry, edited))
        .compose(
            draft ->
                draft.slug().equals(entry.draft().slug())
                    ? succeededFuture(draft)
                    : withFreeSlug(tx, entry.ref(), draft))
        .compose(draft -> store(tx, entry, draft, rendering, autosave));
  }

  private static Future<Void> store(
      Tx tx, WorkingCopy entry, Draft draft, Rendering rendering, boolean autosave) {
    if (draft.equals(entry.draft())) {
      return autosave ? succeededFuture() : RevisionStore.keep(tx, entry);
    }
    boolean sameAuthors = draft.hasAuthorsOf(entry.draft());
    return WorkingCopyStore.update(tx, entry, draft, rendering, autosave)
        .compose(
            saved ->
                sameAuthors ? succeededFuture() : PreviewStore.deleteWithoutAccess(tx, entry.id()));
  }

  private static Future<Draft> withCurrentTagNames(Tx tx, WorkingCopy entry, Draft edited) {
    return edited.hasTagsOf(entry.draft())
        ? succeededFuture(edited)
        : FormerTagNames.asMeantFor(tx, entry.id(), edited.tags())
            .map(names -> edited.with(EntryFields.ofTags(names)));
  }

  private static Future<Void> checkAuthors(Tx tx, Draft draft) {
    return UserQueries.existing(tx, draft.authors())
        .compose(
            users ->
                users.containsAll(draft.authors())
                    ? succeededFuture()
                    : Problem.invalidField("authors", Message.of("entry.unknownAuthors")).fail());
  }

  private static Future<Draft> withFreeSlug(Tx tx, EntryOperations.Ref ref, Draft draft) {
    return Slugs.ofEntry(tx, ref.id(), ref.type(), draft.slug()).map(draft::withSlug);
  }
}
