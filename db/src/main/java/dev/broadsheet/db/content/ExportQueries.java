package dev.broadsheet.db.content;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.media.MediaColumn;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.shared.domain.content.ArchiveLink;
import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.FieldValues;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.json.Keyword;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.text.Ids;
import dev.broadsheet.shared.domain.text.SitePath;
import dev.broadsheet.shared.domain.text.Slug;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads everything that an export holds. */
public final class ExportQueries {
  private static final long BATCH = 200;

  /** The published draft is there only if the working copy has changed since. */
  public record Exported(
      WorkingCopy copy,
      Instant updatedAt,
      @Nullable Draft published,
      boolean publishedHasMath,
      List<String> aliases) {}

  /** A tag or an author. The email address is an author's. */
  public record Named(
      UUID id,
      String name,
      String slug,
      String description,
      @Nullable String email,
      @Nullable UUID picture,
      List<String> aliases) {}

  private ExportQueries() {}

  /** The next few, in order of their ids. The bin is left out. */
  public static Future<List<Exported>> entriesAfter(Sql sql, @Nullable UUID last) {
    String query =
        """
        SELECT e.*, e.fields::text AS field_values, coalesce(r.fields, '{}')::text AS shown_fields, %s, %s,
           p.slug AS shown_slug, p.cover_id AS shown_cover,
          coalesce(strpos(p.html, 'class="%s') > 0, false) AS shown_has_math,
          (SELECT bylines FROM publication_bylines WHERE entry_id = e.id) AS shown_bylines, to_json(r) AS shown
        FROM entries e
          LEFT JOIN publications p ON p.id = e.id AND p.version <> e.version
          LEFT JOIN revisions r ON r.entry_id = p.id AND r.version = p.version
        WHERE e.deleted_at IS NULL AND e.id >= $1 AND e.id IS DISTINCT FROM $2 ORDER BY e.id LIMIT $3
        """
            .formatted(TagsAndAuthors.WORKING.columns(), aliases("entry_id", "e.id"), Cards.MATH);
    return sql.list(
        query,
        Tuple.of(requireNonNullElse(last, Ids.NONE), last, BATCH),
        row ->
            new Exported(
                WorkingCopyStore.workingCopy(row),
                Times.read(row, "updated_at"),
                published(row),
                row.getBoolean("shown_has_math"),
                List.of(row.getArrayOfStrings("aliases"))));
  }

  /**
   * Its text is the revision's. Its tags, authors and cover follow later renamings, as readers see
   * them.
   */
  private static @Nullable Draft published(Row row) {
    if (row.getValue("shown") == null) {
      return null;
    }
    JsonObject text = row.getJsonObject("shown");
    return new Draft(
        text.getString("title"),
        new Slug(row.getString("shown_slug")),
        true,
        Keyword.parse(Format.class, text.getString("format")),
        text.getString("body"),
        text.getString("excerpt"),
        text.getString("seo_title"),
        text.getString("seo_description"),
        TagsAndAuthors.read(row, "shown_bylines", ArchiveLink.Kind.TAG).stream()
            .map(ArchiveLink::name)
            .toList(),
        TagsAndAuthors.read(row, "shown_bylines", ArchiveLink.Kind.AUTHOR).stream()
            .map(ArchiveLink::id)
            .toList(),
        row.getUUID("shown_cover"),
        FieldValues.parse(row.getString("shown_fields")));
  }

  public static Future<List<Named>> tags(Sql sql) {
    return sql.list(
        "SELECT id, name, slug, description, NULL::text AS email, NULL::uuid AS picture_id, "
            + aliases("tag_id", "t.id")
            + " FROM tags t ORDER BY slug",
        Tuple.tuple(),
        ExportQueries::named);
  }

  public static Future<List<Named>> authors(Sql sql) {
    return sql.list(
        "SELECT id, name, slug, bio AS description, email, picture_id, "
            + aliases("user_id", "u.id")
            + " FROM users u ORDER BY slug",
        Tuple.tuple(),
        ExportQueries::named);
  }

  public static Future<List<Media>> media(Sql sql) {
    return sql.list(
        "SELECT to_json(m) FROM media m ORDER BY created_at, id",
        Tuple.tuple(),
        row -> MediaColumn.read(row.getJsonObject(0)));
  }

  /** Those that name an address, and not an entry, a tag or an author. */
  public static Future<List<RedirectStore.Former>> redirects(Sql sql) {
    return sql.list(
        "SELECT source, target, status FROM redirects WHERE target IS NOT NULL ORDER BY source",
        Tuple.tuple(),
        row ->
            new RedirectStore.Former(
                new SitePath(row.getString("source")),
                null,
                null,
                null,
                row.getString("target"),
                row.getInteger("status")));
  }

  private static String aliases(String column, String id) {
    return "ARRAY(SELECT source FROM redirects WHERE "
        + column
        + " = "
        + id
        + " ORDER BY source) AS aliases";
  }

  private static Named named(Row row) {
    return new Named(
        row.getUUID("id"),
        row.getString("name"),
        row.getString("slug"),
        row.getString("description"),
        row.getString("email"),
        row.getUUID("picture_id"),
        List.of(row.getArrayOfStrings("aliases")));
  }
}
