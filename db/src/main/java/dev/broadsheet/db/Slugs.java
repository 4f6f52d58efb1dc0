package dev.broadsheet.db;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.text.Slug;
import dev.broadsheet.shared.work.Steps;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Finds a free slug near a wanted one. */
public final class Slugs {
  /**
   * The slug and its numbered forms. In the "C" collation the full stop comes right after the
   * hyphen.
   */
  private static final String NEAR = "slug >= $1 AND slug < $1 || '.'";

  private Slugs() {}

  /** An entry holds two slugs at once while a change of address is not yet published. */
  public static Future<Slug> ofEntry(Tx tx, UUID entry, EntryType type, Slug wanted) {
    return nearEntry(tx, entry, wanted)
        .map(taken -> wanted.firstFree(slug -> taken.contains(slug) || type.reserves(slug)));
  }

  private static Future<Set<String>> nearEntry(Tx tx, UUID entry, Slug wanted) {
    String query =
        """
        SELECT slug FROM entries WHERE %1$s AND id <> $2 AND deleted_at IS NULL
        UNION ALL
        SELECT slug FROM publications WHERE %1$s AND id <> $2
        """
            .formatted(NEAR);
    return taken(tx, query, Tuple.of(wanted.value(), entry));
  }

  /**
   * Free slugs for new entries, in their order. Most are free as they are, which one query shows.
   */
  public static Future<List<Slug>> ofNewEntries(Tx tx, EntryType type, List<Slug> wanted) {
    String query =
        "SELECT slug FROM entries WHERE slug = ANY ($1) AND deleted_at IS NULL UNION ALL SELECT slug FROM publications WHERE slug = ANY ($1)";
    return taken(
            tx, query, Tuple.of((Object) wanted.stream().map(Slug::value).toArray(String[]::new)))
        .map(HashSet::new)
        .compose(
            used ->
                Steps.inTurn(
                    wanted,
                    slug ->
                        !type.reserves(slug.value()) && used.add(slug.value())
                            ? succeededFuture(slug)
                            : nearEntry(tx, new UUID(0, 0), slug)
                                .map(
                                    near -> {
                                      Slug free =
                                          slug.firstFree(
                                              candidate ->
                                                  near.contains(candidate)
                                                      || used.contains(candidate)
                                                      || type.reserves(candidate));
                                      used.add(free.value());
                                      return free;
                                    })));
  }

  public static Future<Slug> ofTag(Tx tx, Slug wanted) {
    return inTable(tx, "tags", wanted);
  }

  public static Future<Slug> ofUser(Tx tx, Slug wanted) {
    return inTable(tx, "users", wanted);
  }

  private static Future<Slug> inTable(Tx tx, String table, Slug wanted) {
    return taken(tx, "SELECT slug FROM " + table + " WHERE " + NEAR, Tuple.of(wanted.value()))
        .map(taken -> wanted.firstFree(taken::contains));
  }

  private static Future<Set<String>> taken(Tx tx, String query, Tuple arguments) {
    return tx.list(query, arguments, row -> row.getString("slug")).map(Set::copyOf);
  }

  /** Every slug that an entry holds. */
  public static Future<List<String>> ofAllEntries(Sql sql) {
    return sql.list(
        "SELECT slug FROM entries WHERE deleted_at IS NULL UNION SELECT slug FROM publications",
        Tuple.tuple(),
        row -> row.getString(0));
  }
}
