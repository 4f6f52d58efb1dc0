package dev.broadsheet.db.content;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.list.Listing;
import dev.broadsheet.db.list.SearchField;
import dev.broadsheet.db.list.SortKey;
import dev.broadsheet.db.list.Where;
import dev.broadsheet.shared.content.Author;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.PublishedEntry;
import dev.broadsheet.shared.content.ReadingOperations;
import dev.broadsheet.shared.content.Tag;
import dev.broadsheet.shared.list.Page;
import dev.broadsheet.shared.list.Subset;
import dev.broadsheet.shared.text.Slug;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every read for readers. None of them touches a working copy, so none can leak one. */
public final class PublicQueries {
  private static final String SUMMARY =
      "e.id, e.type, e.title, e.slug, e.excerpt, e.reading_minutes, e.published_at, e.updated_at, "
          + Bylines.PUBLISHED.columns();
  private static final String FULL = SUMMARY + ", e.html, e.seo_title, e.seo_description";

  private static final Listing ENTRIES =
      new Listing(
          "publications e",
          "e.id",
          List.of(
              SortKey.time("publishedAt", "e.published_at"),
              SortKey.time("updatedAt", "e.updated_at"),
              SortKey.text("title", "lower(e.title)"),
              SortKey.text("slug", "e.slug")),
          "publishedAt-desc",
          List.of(
              SearchField.containing("title", "e.title"),
              SearchField.containing("slug", "e.slug"),
              SearchField.containing("body", "regexp_replace(e.html, '<[^>]*>', '', 'g')")));
  private static final Listing TAGS = counted("tags", "publication_tags", "tag_id");
  private static final Listing AUTHORS = counted("users", "publication_authors", "user_id");

  private PublicQueries() {}

  public static Future<Page<PublishedEntry>> list(Sql sql, ReadingOperations.Query query) {
    Where where = Bylines.PUBLISHED.filter(ofType(query.type()), query.tag(), query.author());
    Subset subset = query.list().subset();
    return ENTRIES.read(sql, query.list(), where, columns(subset), row -> entry(row, subset));
  }

  public static Future<Optional<PublishedEntry>> find(Sql sql, ReadingOperations.Address address) {
    String query =
        "SELECT "
            + columns(address.subset())
            + " FROM publications e WHERE e.slug = $1 AND e.type = coalesce($2, e.type)";
    return sql.find(
        query,
        Tuple.of(address.slug().value(), address.type() == null ? null : address.type().id()),
        row -> entry(row, address.subset()));
  }

  public static Future<Page<ReadingOperations.Counted<Tag>>> tags(
      Sql sql, ReadingOperations.BylineQuery query) {
    return bylines(
        sql,
        TAGS,
        query,
        row -> new Tag(row.getUUID("id"), row.getString("name"), new Slug(row.getString("slug"))));
  }

  public static Future<Page<ReadingOperations.Counted<Author>>> authors(
      Sql sql, ReadingOperations.BylineQuery query) {
    return bylines(
        sql,
        AUTHORS,
        query,
        row ->
            new Author(row.getUUID("id"), row.getString("name"), new Slug(row.getString("slug"))));
  }

  /** Lists the rows of a table that some publication links to. */
  private static Listing counted(String table, String links, String column) {
    return new Listing(
        "%s b JOIN LATERAL (SELECT count(*) AS count FROM %s WHERE %s = b.id) used ON used.count > 0"
            .formatted(table, links, column),
        "b.id",
        List.of(
            SortKey.text("name", "lower(b.name)"),
            SortKey.text("slug", "b.slug"),
            SortKey.number("count", "used.count")),
        "name-asc",
        List.of(
            SearchField.containing("name", "b.name"), SearchField.containing("slug", "b.slug")));
  }

  private static <T> Future<Page<ReadingOperations.Counted<T>>> bylines(
      Sql sql, Listing listing, ReadingOperations.BylineQuery query, Function<Row, T> item) {
    Where where = new Where().andAny("b.slug = ANY (?)", query.slug(), Slug::value);
    return listing.read(
        sql,
        query.list(),
        where,
        "b.id, b.name, b.slug, used.count",
        row -> new ReadingOperations.Counted<>(item.apply(row), row.getLong("count")));
  }

  private static Where ofType(@Nullable EntryType type) {
    return type == null ? new Where() : new Where().and("e.type = ?", type.id());
  }

  private static String columns(Subset subset) {
    return subset == Subset.FULL ? FULL : SUMMARY;
  }

  private static PublishedEntry entry(Row row, Subset subset) {
    EntryType type = new EntryType(row.getString("type"));
    Slug slug = new Slug(row.getString("slug"));
    return new PublishedEntry(
        row.getUUID("id"),
        type,
        row.getString("title"),
        slug,
        type.url(slug),
        row.getString("excerpt"),
        row.getInteger("reading_minutes"),
        Bylines.tags(row),
        Bylines.authors(row),
        Times.read(row, "published_at"),
        Times.read(row, "updated_at"),
        subset == Subset.FULL
            ? new PublishedEntry.Text(
                row.getString("html"), row.getString("seo_title"), row.getString("seo_description"))
            : null);
  }
}
