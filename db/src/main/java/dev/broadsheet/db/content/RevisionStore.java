package dev.broadsheet.db.content;

import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.content.Draft;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.UUID;

/** The saved versions of each entry. */
final class RevisionStore {
  private RevisionStore() {}

  /** Keeps the working copy as it now stands. */
  static Future<Void> record(Tx tx, UUID entry, Draft draft) {
    String insert =
        """
        INSERT INTO revisions (entry_id, version, title, slug, format, body, excerpt, seo_title,
                               seo_description, saved_at, saved_by, tags, authors)
        SELECT id, version, title, slug, format, body, excerpt, seo_title, seo_description, updated_at, $2, $3, $4
        FROM entries WHERE id = $1
        """;
    return tx.run(
        insert,
        Tuple.of(
            entry,
            tx.origin().userId(),
            draft.tags().toArray(String[]::new),
            draft.authors().toArray(UUID[]::new)));
  }
}
