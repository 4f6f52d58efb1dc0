package dev.broadsheet.db.content;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.media.MediaColumn;
import dev.broadsheet.shared.content.PublishedEntry;
import dev.broadsheet.shared.list.Subset;
import dev.broadsheet.shared.text.Secret;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Links that show a working copy to whoever holds them. Only a digest of each token is kept. */
public final class PreviewStore {
  private PreviewStore() {}

  /** Also clears away the links that have expired. */
  public static Future<Void> insert(Tx tx, UUID entry, Secret token, Instant expiry) {
    String insert =
        """
        WITH expired AS (DELETE FROM preview_links WHERE expires_at < $4)
        INSERT INTO preview_links (token_digest, entry_id, expires_at) VALUES ($1, $2, $3)
        """;
    return tx.run(
        insert, Tuple.of(token.digest(), entry, Times.toSql(expiry), Times.toSql(tx.now())));
  }

  /** The working copy, in the shape that publishing would give it. */
  public static Future<Optional<PublishedEntry>> find(Sql sql, Secret token, Instant now) {
    String query =
        """
        SELECT e.id, e.type, e.title, e.slug, coalesce(nullif(e.excerpt, ''), e.opening) AS excerpt,
          e.reading_minutes, coalesce(e.published_at, $2) AS published_at, e.updated_at,
          e.seo_title, e.seo_description, %s, %s, %s
        FROM preview_links link JOIN entries e ON e.id = link.entry_id
        WHERE link.token_digest = $1 AND link.expires_at > $2 AND e.deleted_at IS NULL
        """
            .formatted(
                BodyColumn.SQL, Bylines.WORKING.columns(), MediaColumn.of("e.cover_id", "cover"));
    return sql.find(
        query,
        Tuple.of(token.digest(), Times.toSql(now)),
        row -> PublicQueries.entry(row, Subset.FULL, null));
  }
}
