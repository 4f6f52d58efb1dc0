package dev.broadsheet.api.content;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.account.UserStore;
import dev.broadsheet.db.content.RevisionStore;
import dev.broadsheet.db.content.WorkingCopy;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.content.Entry;
import dev.broadsheet.shared.content.EntryFields;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.Revision;
import dev.broadsheet.shared.content.RevisionOperations;
import dev.broadsheet.shared.media.ImageChoice;
import io.vertx.core.Future;
import java.util.UUID;

/** Reading an entry's history, and going back in it. */
public final class Revisions {
  private final Database database;
  private final Writing writing;

  public Revisions(Database database, Writing writing) {
    this.database = database;
    this.writing = writing;
  }

  public void offer(UseCases useCases) {
    Sql sql = database.read();
    useCases.add(
        RevisionOperations.LIST,
        (actor, query) ->
            WorkingCopyStore.get(sql, query.entry())
                .compose(entry -> RevisionStore.list(sql, entry.id(), query.list())));
    useCases.add(
        RevisionOperations.GET,
        (actor, ref) ->
            WorkingCopyStore.get(sql, ref.entry())
                .compose(entry -> RevisionStore.get(sql, entry.id(), ref.revision())));
    useCases.add(
        RevisionOperations.RESTORE,
        (actor, request) ->
            WorkingCopyStore.get(sql, request.entry())
                .compose(
                    entry -> restore(actor, entry.expect(request.version()), request.revision())));
  }

  private Future<Entry> restore(Actor actor, WorkingCopy entry, int version) {
    return RevisionStore.get(database.read(), entry.id(), version)
        .compose(this::fields)
        .compose(
            fields ->
                writing.edit(
                    actor, new EntryOperations.Edit(entry.ref(), entry.version(), false, fields)));
  }

  /** The slug is left out, so that going back to an older text does not move the entry. */
  private Future<EntryFields> fields(Revision revision) {
    Revision.Text text = requireNonNull(revision.text());
    UUID cover = text.cover();
    Future<Boolean> hasCover =
        cover == null ? succeededFuture(false) : MediaStore.isImage(database.read(), cover);
    return UserStore.existing(database.read(), text.authors())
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
                            authors.isEmpty() ? null : authors,
                            ImageChoice.of(exists ? cover : null))));
  }
}
