package dev.broadsheet.db.content;

import dev.broadsheet.db.Change;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Moves entries between draft, scheduled and published. The caller holds each entry's lock. */
public final class PublicationStore {
  private PublicationStore() {}

  /** Shows readers the working copy as it now stands. */
  public static Future<Void> publish(Tx tx, UUID id, Instant date) {
    String copy =
        """
        WITH entry AS (
          UPDATE entries SET status = 'published', published_at = $2, slug_is_fixed = true
          WHERE id = $1 RETURNING *
        ), publication AS (
          INSERT INTO publications (id, version, type, title, slug, excerpt, reading_minutes, html,
                                    seo_title, seo_description, published_at, updated_at)
          SELECT id, version, type, title, slug, coalesce(nullif(excerpt, ''), opening), reading_minutes, html,
                 seo_title, seo_description, published_at, $3
          FROM entry
        ), tags AS (
          INSERT INTO publication_tags (entry_id, tag_id, position)
          SELECT entry_id, tag_id, position FROM entry_tags WHERE entry_id = $1
        )
        INSERT INTO publication_authors (entry_id, user_id, position)
        SELECT entry_id, user_id, position FROM entry_authors WHERE entry_id = $1
        """;
    tx.log(Change.Action.ENTRY_PUBLISHED, id);
    return remove(tx, id)
        .compose(removed -> tx.run(copy, Tuple.of(id, Times.toSql(date), Times.toSql(tx.now()))));
  }

  /** Hides the entry until the date. */
  public static Future<Void> schedule(Tx tx, UUID id, Instant date) {
    return withdraw(tx, id)
        .compose(
            withdrawn ->
                tx.run(
                    "UPDATE entries SET status = 'scheduled', published_at = $2 WHERE id = $1",
                    Tuple.of(id, Times.toSql(date))))
        .onSuccess(scheduled -> tx.log(Change.Action.ENTRY_SCHEDULED, id));
  }

  /** Makes the entry a draft. One that has been public keeps its date for the next time. */
  public static Future<Void> unpublish(Tx tx, UUID id) {
    String update =
        """
        UPDATE entries
        SET status = 'draft', published_at = CASE WHEN status <> 'scheduled' THEN published_at END
        WHERE id = $1
        """;
    tx.log(Change.Action.ENTRY_UNPUBLISHED, id);
    return remove(tx, id).compose(removed -> tx.run(update, Tuple.of(id)));
  }

  /** An entry whose time has come. */
  public record Due(UUID id, Instant date) {}

  public static Future<Boolean> anyDue(Sql sql, Instant now) {
    return sql.one(
        "SELECT EXISTS (SELECT FROM entries WHERE status = 'scheduled' AND published_at <= $1)",
        Tuple.of(Times.toSql(now)),
        row -> row.getBoolean(0));
  }

  /** Locks one entry that is due. Those that another node has locked are left to it. */
  public static Future<Optional<Due>> lockNextDue(Tx tx) {
    String query =
        """
        SELECT id, published_at FROM entries
        WHERE status = 'scheduled' AND published_at <= $1
        ORDER BY published_at LIMIT 1
        FOR NO KEY UPDATE SKIP LOCKED
        """;
    return tx.find(
        query,
        Tuple.of(Times.toSql(tx.now())),
        row -> new Due(row.getUUID("id"), Times.read(row, "published_at")));
  }

  private static Future<Void> withdraw(Tx tx, UUID id) {
    return remove(tx, id)
        .onSuccess(
            wasPublic -> {
              if (wasPublic) {
                tx.log(Change.Action.ENTRY_UNPUBLISHED, id);
              }
            })
        .mapEmpty();
  }

  private static Future<Boolean> remove(Tx tx, UUID id) {
    return tx.find("DELETE FROM publications WHERE id = $1 RETURNING id", Tuple.of(id), row -> row)
        .map(Optional::isPresent);
  }
}
