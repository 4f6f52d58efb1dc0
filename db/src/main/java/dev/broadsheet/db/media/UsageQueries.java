package dev.broadsheet.db.media;

import dev.broadsheet.db.Sql;
import dev.broadsheet.shared.media.MediaOperations;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a file of the library is used. */
public final class UsageQueries {
  private static final String USING =
      "cover_id = $1 OR $1 = ANY (media_ids) OR id IN (SELECT id FROM publications WHERE cover_id = $1 OR $1 = ANY (media_ids))";

  private UsageQueries() {}

  /** With an author, the entries of others are counted and not named. */
  public static Future<MediaOperations.Usage> of(Sql sql, UUID id, @Nullable UUID author) {
    String entries =
        """
        SELECT id, type, title, status, deleted_at IS NOT NULL AS in_bin, count(*) OVER () AS total,
          $2::uuid IS NULL OR id IN (SELECT entry_id FROM entry_authors WHERE user_id = $2) AS named
        FROM entries
        WHERE %s ORDER BY updated_at DESC LIMIT 100
        """
            .formatted(USING);
    String settings =
        "SELECT 'logo' FROM site WHERE logo_id = $1 UNION ALL SELECT 'icon' FROM site WHERE icon_id = $1 UNION SELECT 'picture' FROM users WHERE picture_id = $1";
    return sql.list(entries, Tuple.of(id, author), row -> row)
        .compose(
            rows ->
                sql.list(settings, Tuple.of(id), row -> row.getString(0))
                    .map(
                        names ->
                            new MediaOperations.Usage(
                                rows.stream()
                                    .filter(row -> row.getBoolean("named"))
                                    .map(UsageQueries::user)
                                    .toList(),
                                rows.isEmpty() ? 0 : rows.get(0).getLong("total"),
                                names)));
  }

  /** Whether an entry that is not the author's uses the file. */
  public static Future<Boolean> isUsedByOthers(Sql sql, UUID id, UUID author) {
    return sql.exists(
        "SELECT FROM entries WHERE ("
            + USING
            + ") AND id NOT IN (SELECT entry_id FROM entry_authors WHERE user_id = $2)",
        Tuple.of(id, author));
  }

  private static MediaOperations.Usage.User user(Row row) {
    return new MediaOperations.Usage.User(
        row.getUUID("id"),
        row.getString("type"),
        row.getString("title"),
        row.getString("status"),
        row.getBoolean("in_bin"));
  }
}
