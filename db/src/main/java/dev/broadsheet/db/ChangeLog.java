package dev.broadsheet.db;

import static io.vertx.core.Future.succeededFuture;

import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.UUID;

/**
 * Appends a transaction's changes to the log, as its last statement.
 *
 * <p>Sequence numbers can commit out of order, and a reader who has seen position 8 would then miss
 * 7 for good. So a lock is held from taking a position to the commit. That is one flush to disk
 * long.
 */
final class ChangeLog {
  private ChangeLog() {}

  static Future<Void> append(Tx tx) {
    if (tx.changes().isEmpty()) {
      return succeededFuture();
    }
    String[] actions =
        tx.changes().stream().map(change -> change.action().keyword()).toArray(String[]::new);
    UUID[] subjects = tx.changes().stream().map(Change::subject).toArray(UUID[]::new);
    String insert =
        """
        INSERT INTO changes (action, subject_id, actor_id, request_id, happened_at)
        SELECT action, subject_id, $3, $4, $5
        FROM unnest($1::text[], $2::uuid[]) AS change (action, subject_id)
        """;
    return tx.lock(Lock.CHANGE_LOG)
        .compose(
            locked ->
                tx.run(
                    insert,
                    Tuple.of(
                        actions,
                        subjects,
                        tx.origin().userId(),
                        tx.origin().requestId(),
                        Times.toSql(tx.now()))));
  }
}
