package dev.broadsheet.api.content;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.collection.FieldRules;
import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.account.UserQueries;
import dev.broadsheet.db.content.RevisionStore;
import dev.broadsheet.db.content.WorkingCopy;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.content.Entry;
import dev.broadsheet.shared.content.EntryFields;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.FieldValues;
import dev.broadsheet.shared.content.Revision;
import dev.broadsheet.shared.content.RevisionOperations;
import dev.broadsheet.shared.media.ImageChoice;
import io.vertx.core.Future;
import java.util.UUID;

/** Reading an entry's history, and going back in it. */
public final class Revisions {
  private final Database database;
  private final Writing writing;
  private final FieldRules rules;

  public Revisions(Database database, Writing writing, FieldRules rules) {
    this.rules = rules;
    this.database = database;
    this.writing = writing;
  }

  public void offer(UseCases useCases) {
    Sql sql = database.read();
    useCases.add(
        RevisionOperations.LIST,
        (actor, query) ->
            EntryAccess.toRead(sql, actor, query.entry())
                .compose(entry -> RevisionStore.list(sql, entry.id(), query.list())));
    useCases.add(
        RevisionOperations.GET,
        (actor, ref) ->
            EntryAccess.toRead(sql, actor, ref.entry())
                .compose(entry -> RevisionStore.get(sql, entry.id(), ref.revision())));
    useCases.add(
        RevisionOperations.RESTORE,
        (actor, request) ->
            EntryAccess.toChange(sql, actor, request.entry())
                .compose(
                    entry -> restore(actor, entry.expect(request.version()), request.revision())));
  }

  private Future<Entry> restore(Actor actor, WorkingCopy entry, int version) {
    return RevisionStore.get(database.read(), entry.id(), version)
        .compose(
            revision ->
                rules
                    .salvage(
                        database.read(),
                        entry.ref().type(),
                        requireNonNullElse(
                            requireNonNull(revision.text()).fields(), FieldValues.NONE))
                    .compose(
                        own ->
                            fields(revision, actor.may(Permission.OTHERS_CONTENT))
                                .map(fields -> fields.withFields(own))))
        .compose(
            fields ->
                writing.edit(
                    actor, new EntryOperations.Edit(entry.ref(), entry.version(), false, fields)));
  }

  /** The slug is left out, so that going back to an older text does not move the entry. */
  private Future<EntryFields> fields(Revision revision, boolean withAuthors) {
    Revision.Text text = requireNonNull(revision.text());
    UUID cover = text.cover();
    Future<Boolean> hasCover =
        cover == null ? succeededFuture(false) : MediaStore.isImage(database.read(), cover);
    return UserQueries.existing(database.read(), text.authors())
        .map(users -> text.authors().stream().filter(users::contains).toList())
        .compose(
            authors ->
                hasCover.map(
                    exists ->
                        new EntryFields(
                            revision.title(),
                            null,
                            text.format(),
                            text.body(),
                            text.excerpt(),
                            text.seoTitle(),
                            text.seoDescription(),
                            text.tags(),
                            authors.isEmpty() || !withAuthors ? null : authors,
                            ImageChoice.of(exists ? cover : null),
                            null)));
  }
}
