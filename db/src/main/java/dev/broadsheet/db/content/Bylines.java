package dev.broadsheet.db.content;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.db.list.Where;
import dev.broadsheet.shared.content.Byline;
import dev.broadsheet.shared.text.Slug;
import io.vertx.core.json.JsonArray;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * The tags and authors of an entry, which working copies and publications keep in tables of the
 * same shape.
 */
enum Bylines {
  WORKING("entry"),
  PUBLISHED("publication");

  private final String prefix;

  Bylines(String prefix) {
    this.prefix = prefix;
  }

  /** The columns {@code tags} and {@code authors} of the entry with the alias {@code e}. */
  String columns() {
    return """
        (SELECT json_agg(json_build_array(t.id, t.name, t.slug) ORDER BY link.position)
         FROM %1$s_tags link JOIN tags t ON t.id = link.tag_id WHERE link.entry_id = e.id) AS tags,
        (SELECT json_agg(json_build_array(u.id, u.name, u.slug) ORDER BY link.position)
         FROM %1$s_authors link JOIN users u ON u.id = link.user_id WHERE link.entry_id = e.id) AS authors
        """
        .formatted(prefix);
  }

  /** Keeps the entries that have any of the tags, and any of the authors. */
  Where filter(Where where, List<Slug> tags, List<Slug> authors) {
    return where
        .andAny(
            "e.id IN (SELECT entry_id FROM "
                + prefix
                + "_tags JOIN tags t ON t.id = tag_id WHERE t.slug = ANY (?))",
            tags,
            Slug::value)
        .andAny(
            "e.id IN (SELECT entry_id FROM "
                + prefix
                + "_authors JOIN users u ON u.id = user_id WHERE u.slug = ANY (?))",
            authors,
            Slug::value);
  }

  static List<Byline> tags(Row row) {
    return read(row, "tags", Byline.Kind.TAG);
  }

  static List<Byline> authors(Row row) {
    return read(row, "authors", Byline.Kind.AUTHOR);
  }

  private static List<Byline> read(Row row, String column, Byline.Kind kind) {
    JsonArray items = requireNonNullElse(row.getJsonArray(column), JsonArray.of());
    return IntStream.range(0, items.size())
        .mapToObj(items::getJsonArray)
        .map(
            item -> {
              Slug slug = new Slug(item.getString(2));
              return new Byline(
                  UUID.fromString(item.getString(0)), item.getString(1), slug, kind.url(slug));
            })
        .toList();
  }
}
