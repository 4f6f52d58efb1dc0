package dev.broadsheet.db;

import static io.vertx.core.Future.succeededFuture;

import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.UUID;

/** Appends a transaction's changes to the log, as its last statement. */
final class ChangeLog {
  private ChangeLog() {}

  static Future<Void> append(Tx tx) {
    List<Change> changes = tx.changes();
    if (changes.isEmpty()) {
      return succeededFuture();
    }
    String insert =
        """
        INSERT INTO changes (action, subject_id, label, actor_id, request_id, happened_at)
        SELECT action, subject_id, label, $4, $5, $6
        FROM unnest($1::text[], $2::uuid[], $3::text[]) AS change (action, subject_id, label)
        """;
    return tx.run(
        insert,
        Tuple.of(
            changes.stream().map(change -> change.action().keyword()).toArray(String[]::new),
            changes.stream().map(Change::subject).toArray(UUID[]::new),
            changes.stream().map(Change::label).toArray(String[]::new),
            tx.origin().userId(),
            tx.origin().requestId(),
            Times.toSql(tx.now())));
  }
}
