package dev.broadsheet.db.content;

import dev.broadsheet.db.Change;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.content.Author;
import dev.broadsheet.shared.content.Draft;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.Format;
import dev.broadsheet.shared.content.Rendering;
import dev.broadsheet.shared.content.Status;
import dev.broadsheet.shared.content.Tag;
import dev.broadsheet.shared.json.Keyword;
import dev.broadsheet.shared.text.Slug;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes working copies. Each write also leaves a revision and a row in the change log. */
public final class WorkingCopyStore {
  /** A working copy as it is stored. */
  public record Stored(
      UUID id, Draft draft, int version, Status status, @Nullable Instant publishedAt) {}

  private static final String SELECT =
      """
      SELECT e.id, e.title, e.slug, e.slug_is_fixed, e.format, e.body, e.excerpt, e.seo_title,
             e.seo_description, e.version, e.status, e.published_at, %s
      FROM entries e WHERE e.id = $1 AND e.type = $2
      """
          .formatted(Bylines.WORKING.columns());

  private WorkingCopyStore() {}

  /** Is refused as not found when there is no such entry. */
  public static Future<Stored> get(Sql sql, EntryOperations.Ref ref) {
    return sql.find(SELECT, Tuple.of(ref.id(), ref.type().id()), WorkingCopyStore::stored)
        .map(found -> found.orElseThrow(() -> EntryQueries.missing(ref)));
  }

  /** As {@link #get}, and nobody else can write the entry until the transaction ends. */
  public static Future<Stored> lock(Tx tx, EntryOperations.Ref ref) {
    // Two statements: one that has waited for a lock still reads the other tables as they were
    // before.
    return tx.run("SELECT id FROM entries WHERE id = $1 FOR NO KEY UPDATE", Tuple.of(ref.id()))
        .compose(locked -> get(tx, ref));
  }

  public static Future<Void> insert(
      Tx tx, EntryOperations.Ref ref, Draft draft, Rendering rendering) {
    String insert =
        """
        INSERT INTO entries (id, title, slug, slug_is_fixed, format, body, excerpt, seo_title, seo_description,
                             html, opening, reading_minutes, updated_at, created_at, type)
        VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $13, $14)
        """;
    tx.log(Change.Action.ENTRY_CREATED, ref.id());
    return tx.run(insert, columns(tx, ref.id(), draft, rendering).addString(ref.type().id()))
        .compose(saved -> finish(tx, ref.id(), draft));
  }

  public static Future<Void> update(Tx tx, UUID id, Draft draft, Rendering rendering) {
    String update =
        """
        UPDATE entries
        SET title = $2, slug = $3, slug_is_fixed = $4, format = $5, body = $6, excerpt = $7, seo_title = $8,
            seo_description = $9, html = $10, opening = $11, reading_minutes = $12, updated_at = $13,
            version = version + 1
        WHERE id = $1
        """;
    tx.log(Change.Action.ENTRY_EDITED, id);
    return tx.run(update, columns(tx, id, draft, rendering))
        .compose(saved -> finish(tx, id, draft));
  }

  public static Future<Void> delete(Tx tx, UUID id) {
    tx.log(Change.Action.ENTRY_DELETED, id);
    return tx.run("DELETE FROM entries WHERE id = $1", Tuple.of(id));
  }

  private static Tuple columns(Tx tx, UUID id, Draft draft, Rendering rendering) {
    return Tuple.of(
        id,
        draft.title(),
        draft.slug().value(),
        draft.slugIsFixed(),
        draft.format().keyword(),
        draft.body(),
        draft.excerpt(),
        draft.seoTitle(),
        draft.seoDescription(),
        rendering.html(),
        rendering.opening(),
        rendering.readingMinutes(),
        Times.toSql(tx.now()));
  }

  private static Future<Void> finish(Tx tx, UUID id, Draft draft) {
    return TagStore.idsOf(tx, draft.tags())
        .compose(tags -> link(tx, "entry_tags", "tag_id", id, tags))
        .compose(linked -> link(tx, "entry_authors", "user_id", id, draft.authors()))
        .compose(linked -> RevisionStore.record(tx, id, draft));
  }

  private static Future<Void> link(
      Tx tx, String table, String column, UUID entry, List<UUID> targets) {
    String replace =
        """
        WITH dropped AS (DELETE FROM %1$s WHERE entry_id = $1 AND %2$s <> ALL ($2))
        INSERT INTO %1$s (entry_id, %2$s, position)
        SELECT $1, target, position FROM unnest($2::uuid[]) WITH ORDINALITY AS link (target, position)
        ON CONFLICT (entry_id, %2$s) DO UPDATE SET position = excluded.position
        """;
    return tx.run(
        replace.formatted(table, column),
        Tuple.of(entry).addArrayOfUUID(targets.toArray(UUID[]::new)));
  }

  private static Stored stored(Row row) {
    Draft draft =
        new Draft(
            row.getString("title"),
            new Slug(row.getString("slug")),
            row.getBoolean("slug_is_fixed"),
            Keyword.parse(Format.class, row.getString("format")),
            row.getString("body"),
            row.getString("excerpt"),
            row.getString("seo_title"),
            row.getString("seo_description"),
            Bylines.tags(row).stream().map(Tag::name).toList(),
            Bylines.authors(row).stream().map(Author::id).toList());
    return new Stored(
        row.getUUID("id"),
        draft,
        row.getInteger("version"),
        Keyword.parse(Status.class, row.getString("status")),
        Times.readOrNull(row, "published_at"));
  }
}
