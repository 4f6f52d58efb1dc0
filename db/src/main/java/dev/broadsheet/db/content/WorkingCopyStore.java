package dev.broadsheet.db.content;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.stamp.StampStore;
import dev.broadsheet.shared.domain.content.ArchiveLink;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.FieldValues;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.HtmlStamp;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.json.Keyword;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.search.Folding;
import dev.broadsheet.shared.domain.text.Slug;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Writes working copies. Each write also leaves a revision. */
public final class WorkingCopyStore {
  private static final String SELECT =
      "SELECT e.*, e.fields::text AS field_values, "
          + TagsAndAuthors.WORKING.columns()
          + ", "
          + StampStore.COLUMN
          + " FROM entries e ";

  private WorkingCopyStore() {}

  /** Is refused as not found when there is no such entry. */
  public static Future<WorkingCopy> get(Sql sql, EntryOperations.Ref ref) {
    return sql.get(
        SELECT + "WHERE e.id = $1 AND e.type = $2 AND e.deleted_at IS NULL",
        Tuple.of(ref.id(), ref.type().id()),
        WorkingCopyStore::stamped,
        EntryQueries.missing(ref));
  }

  /** As {@link #get}, and nobody else changes the entry until the transaction ends. */
  public static Future<WorkingCopy> getForChange(Tx tx, EntryOperations.Ref ref) {
    return lock(tx, List.of(ref.id())).compose(locked -> get(tx, ref));
  }

  /**
   * For a locked entry whose tags or authors are to change. It waits for a merge or a renaming of
   * one of them, and gives the entry as that has left it.
   */
  public static Future<WorkingCopy> getWithLinksHeld(Tx tx, EntryOperations.Ref ref) {
    return TagsAndAuthors.hold(tx, ref.id()).compose(held -> get(tx, ref));
  }

  /** In one order, so that two transactions with many entries cannot wait for each other. */
  public static Future<Void> lock(Tx tx, List<UUID> ids) {
    return tx.run(
        "SELECT FROM entries WHERE id = ANY ($1) ORDER BY id FOR NO KEY UPDATE",
        Tuple.of((Object) ids.toArray(UUID[]::new)));
  }

  /** As {@link #getForChange}, for an entry in the bin. */
  public static Future<WorkingCopy> getFromBin(Tx tx, UUID id) {
    return lock(tx, List.of(id))
        .compose(
            locked ->
                tx.get(
                    SELECT + "WHERE e.id = $1 AND e.deleted_at IS NOT NULL",
                    Tuple.of(id),
                    WorkingCopyStore::stamped,
                    Message.of("entry.notInBin")));
  }

  public static Future<Boolean> anyDue(Sql sql, Instant now) {
    return sql.exists(
        "SELECT FROM entries WHERE status = 'scheduled' AND published_at <= $1",
        Tuple.of(Times.toSql(now)));
  }

  /**
   * For a change: the scheduled entry whose time came first, of those that nobody else is changing.
   * One whose tag or author is being changed is passed over too.
   */
  public static Future<Optional<WorkingCopy>> takeNextDue(Tx tx) {
    String query =
        """
        SELECT type, id FROM entries e WHERE status = 'scheduled' AND published_at <= $1
          AND NOT EXISTS (SELECT FROM entry_tags WHERE entry_id = e.id
            AND (SELECT id FROM tags WHERE id = tag_id FOR KEY SHARE SKIP LOCKED) IS NULL)
          AND NOT EXISTS (SELECT FROM entry_authors WHERE entry_id = e.id
            AND (SELECT id FROM users WHERE id = user_id FOR KEY SHARE SKIP LOCKED) IS NULL)
        ORDER BY published_at LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED
        """;
    return tx.find(
            query,
            Tuple.of(Times.toSql(tx.now())),
            row -> new EntryOperations.Ref(new EntryType(row.getString(0)), row.getUUID(1)))
        .compose(
            due ->
                due.isEmpty()
                    ? succeededFuture(Optional.empty())
                    : get(tx, due.get()).map(Optional::of));
  }

  public static Future<Void> insert(
      Tx tx, EntryOperations.Ref ref, Draft draft, Rendering rendering) {
    String insert =
        """
        INSERT INTO entries (id, title, slug, slug_is_fixed, format, body, excerpt, seo_title, seo_description,
                             html, opening, reading_minutes, updated_at, title_key, cover_id, media_ids, fields, created_at, type)
        VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16,
          $17::text::jsonb, $13, $18)
        """;
    tx.log(EntryActions.CREATED, ref.id(), draft.title());
    return tx.run(insert, columns(tx, ref.id(), draft, rendering).addString(ref.type().id()))
        .compose(saved -> StampStore.saved(tx, Map.of(ref.id(), rendering.stamp())))
        .compose(stamped -> linkTags(tx, ref.id(), draft))
        .compose(linked -> linkAuthors(tx, ref.id(), draft))
        .compose(linked -> RevisionStore.record(tx, List.of(ref.id()), null));
  }

  /** The entry must have been read for a change. */
  public static Future<Void> update(
      Tx tx, WorkingCopy entry, Draft draft, Rendering rendering, boolean autosave) {
    String update =
        """
        UPDATE entries SET title = $2, slug = $3, slug_is_fixed = $4, format = $5, body = $6, excerpt = $7,
          seo_title = $8, seo_description = $9, html = $10, opening = $11, reading_minutes = $12,
          updated_at = $13, title_key = $14, cover_id = $15, media_ids = $16,
          fields = $17::text::jsonb, version = version + 1
        WHERE id = $1
        """;

    UUID id = entry.id();
    return tx.run(update, columns(tx, id, draft, rendering))
        .compose(saved -> StampStore.saved(tx, Map.of(id, rendering.stamp())))
        .compose(stamped -> relink(tx, entry, draft))
        .compose(
            linked ->
                autosave
                    ? RevisionStore.recordAutosave(tx, id)
                    : RevisionStore.record(tx, List.of(id), null).map(false))
        .onSuccess(
            continued -> {
              if (!continued) {
                tx.log(EntryActions.EDITED, id, draft.title());
              }
            })
        .mapEmpty();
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
        Times.toSql(tx.now()),
        Folding.of(draft.title()),
        draft.cover(),
        rendering.media().toArray(UUID[]::new),
        draft.fields().toJson());
  }

  /** Links that stay are left alone, so that a save does not wait for a tag's merge or renaming. */
  private static Future<Void> relink(Tx tx, WorkingCopy entry, Draft draft) {
    boolean sameTags = draft.hasTagsOf(entry.draft());
    boolean sameAuthors = draft.hasAuthorsOf(entry.draft());
    if (sameTags && sameAuthors) {
      return succeededFuture();
    }
    return TagsAndAuthors.hold(tx, entry.id())
        .compose(held -> sameTags ? succeededFuture() : linkTags(tx, entry.id(), draft))
        .compose(linked -> sameAuthors ? succeededFuture() : linkAuthors(tx, entry.id(), draft));
  }

  private static Future<Void> linkTags(Tx tx, UUID id, Draft draft) {
    return TagStore.idsOf(tx, draft.tags())
        .compose(tags -> link(tx, "entry_tags", "tag_id", id, tags));
  }

  private static Future<Void> linkAuthors(Tx tx, UUID id, Draft draft) {
    return link(tx, "entry_authors", "user_id", id, draft.authors());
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

  private static WorkingCopy stamped(Row row) {
    return workingCopy(row, StampStore.read(row));
  }

  /** For one that is only read, and so needs no stamp. */
  static WorkingCopy workingCopy(Row row) {
    return workingCopy(row, HtmlStamp.NONE);
  }

  private static WorkingCopy workingCopy(Row row, HtmlStamp stamp) {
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
            TagsAndAuthors.tags(row).stream().map(ArchiveLink::name).toList(),
            TagsAndAuthors.authors(row).stream().map(ArchiveLink::id).toList(),
            row.getUUID("cover_id"),
            FieldValues.parse(row.getString("field_values")));
    String publicSlug = row.getString("public_slug");
    return new WorkingCopy(
        new EntryOperations.Ref(new EntryType(row.getString("type")), row.getUUID("id")),
        draft,
        new Rendering(
            row.getString("html"),
            row.getString("opening"),
            row.getInteger("reading_minutes"),
            List.of(row.getArrayOfUUIDs("media_ids")),
            stamp),
        row.getInteger("version"),
        Keyword.parse(Status.class, row.getString("status")),
        Times.readOrNull(row, "published_at"),
        publicSlug == null ? null : new Slug(publicSlug));
  }
}
