package dev.broadsheet.db.content;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.list.Listing;
import dev.broadsheet.db.list.SearchField;
import dev.broadsheet.db.list.SortKey;
import dev.broadsheet.db.list.Where;
import dev.broadsheet.db.media.MediaColumn;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.PublishedEntry;
import dev.broadsheet.shared.content.ReadingOperations;
import dev.broadsheet.shared.list.Page;
import dev.broadsheet.shared.list.Subset;
import dev.broadsheet.shared.search.SearchTerms;
import dev.broadsheet.shared.text.Slug;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads entries for readers. Nothing here touches a working copy, so nothing can leak one. */
public final class PublicQueries {
  private static final String SUMMARY =
      "e.id, e.type, e.title, e.slug, e.excerpt, e.reading_minutes, e.published_at, e.updated_at, "
          + MediaColumn.of("e.cover_id", "cover")
          + ", "
          + Bylines.PUBLISHED.columns();
  private static final String FULL =
      SUMMARY + ", e.seo_title, e.seo_description, " + BodyColumn.SQL;

  private static final Listing ENTRIES =
      new Listing(
          "publications e",
          "e.id",
          List.of(
              SortKey.time("publishedAt", "e.published_at"),
                  SortKey.time("updatedAt", "e.updated_at"),
              SortKey.text("title", "e.title_key"), SortKey.text("slug", "e.slug")),
          "publishedAt-desc",
          List.of(
              TextSearch.ALL,
              SearchField.folded("title", "e.title_key"),
              SearchField.containing("slug", "e.slug"),
              TextSearch.BODY),
          TextSearch::relevance);

  private PublicQueries() {}

  public static Future<Page<PublishedEntry>> list(Sql sql, ReadingOperations.Query query) {
    Where where = Bylines.PUBLISHED.filter(Where.ofType(query.type()), query.tag(), query.author());
    Subset subset = query.list().subset();
    if (query.list().keyword().isEmpty()) {
      return ENTRIES.read(
          sql, query.list(), where, columns(subset), row -> entry(row, subset, null));
    }
    SearchTerms terms = SearchTerms.of(query.list().keyword());
    return ENTRIES.read(
        sql,
        query.list(),
        where,
        columns(subset) + ", e.plain_text",
        row -> entry(row, subset, terms.snippet(row.getString("plain_text"))));
  }

  public static Future<PublishedEntry> get(Sql sql, ReadingOperations.Address address) {
    return sql.get(
        "SELECT "
            + columns(address.subset())
            + " FROM publications e WHERE e.slug = $1 AND e.type = coalesce($2, e.type)",
        Tuple.of(address.slug().value(), address.type() == null ? null : address.type().id()),
        row -> entry(row, address.subset(), null),
        "Nothing is published at this address.");
  }

  private static String columns(Subset subset) {
    return subset == Subset.FULL ? FULL : SUMMARY;
  }

  static PublishedEntry entry(Row row, Subset subset, @Nullable String snippet) {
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
        MediaColumn.readOrNull(row, "cover"),
        Times.read(row, "published_at"),
        Times.read(row, "updated_at"),
        snippet,
        subset == Subset.FULL
            ? new PublishedEntry.Text(
                BodyColumn.html(row), row.getString("seo_title"), row.getString("seo_description"))
            : null);
  }
}
