package dev.broadsheet.db.content;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.db.Change;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.Status;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;

/** Moves entries between draft, scheduled and published. */
public final class PublicationStore {
  private PublicationStore() {}

  /** Shows readers the working copy as it now stands. */
  public static Future<Void> publish(
      Tx tx, WorkingCopy entry, Instant date, TextSearch.Index index) {
    String copy =
        """
        WITH entry AS (
          UPDATE entries SET status = 'published', published_at = $2, slug_is_fixed = true, public_slug = slug
          WHERE id = $1 RETURNING *
        ), revision AS (
          UPDATE revisions SET published = true WHERE entry_id = $1 AND version = (SELECT version FROM entry)
        ), publication AS (
          INSERT INTO publications (id, version, type, title, title_key, slug, excerpt, reading_minutes, html,
            seo_title, seo_description, published_at, updated_at, key_words, words, plain_text,
            cover_id, media_ids)
          SELECT id, version, type, title, title_key, slug, coalesce(nullif(excerpt, ''), opening),
            reading_minutes, html, seo_title, seo_description, published_at, $3,
            $4::text::tsvector, $5::text::tsvector, $6, cover_id, media_ids
          FROM entry
        ), tags AS (
          INSERT INTO publication_tags (entry_id, tag_id, position)
          SELECT entry_id, tag_id, position FROM entry_tags WHERE entry_id = $1
        )
        INSERT INTO publication_authors (entry_id, user_id, position)
        SELECT entry_id, user_id, position FROM entry_authors WHERE entry_id = $1
        """;
    Tuple arguments =
        Tuple.of(
            entry.id(),
            Times.toSql(date),
            Times.toSql(tx.now()),
            index.keyWords(),
            index.words(),
            index.plainText());
    log(
        tx,
        entry.status() == Status.PUBLISHED
            ? Change.Action.ENTRY_REPUBLISHED
            : Change.Action.ENTRY_PUBLISHED,
        entry);
    EntryType type = entry.ref().type();
    String address = type.url(entry.draft().slug());
    return remove(tx, entry)
        .compose(removed -> tx.run(copy, arguments))
        .compose(
            copied ->
                RedirectStore.entryMoved(
                    tx,
                    entry.id(),
                    entry.publicSlug() == null ? address : type.url(entry.publicSlug()),
                    address));
  }

  /** Hides the entry until the date. */
  public static Future<Void> schedule(Tx tx, WorkingCopy entry, Instant date) {
    if (entry.status() == Status.PUBLISHED) {
      log(tx, Change.Action.ENTRY_UNPUBLISHED, entry);
    }
    log(tx, Change.Action.ENTRY_SCHEDULED, entry);
    return remove(tx, entry)
        .compose(
            removed ->
                tx.run(
                    "UPDATE entries SET status = 'scheduled', published_at = $2 WHERE id = $1",
                    Tuple.of(entry.id(), Times.toSql(date))));
  }

  /** Makes the entry a draft. One that has been public keeps its date for the next time. */
  public static Future<Void> unpublish(Tx tx, WorkingCopy entry) {
    if (entry.status() == Status.DRAFT) {
      return succeededFuture();
    }
    String update =
        """
        UPDATE entries SET status = 'draft', published_at = CASE WHEN status <> 'scheduled' THEN published_at END
        WHERE id = $1
        """;
    log(
        tx,
        entry.status() == Status.PUBLISHED
            ? Change.Action.ENTRY_UNPUBLISHED
            : Change.Action.ENTRY_UNSCHEDULED,
        entry);
    return remove(tx, entry).compose(removed -> tx.run(update, Tuple.of(entry.id())));
  }

  private static Future<Void> remove(Tx tx, WorkingCopy entry) {
    return tx.run("DELETE FROM publications WHERE id = $1", Tuple.of(entry.id()));
  }

  private static void log(Tx tx, Change.Action action, WorkingCopy entry) {
    tx.log(action, entry.id(), entry.draft().title());
  }
}
