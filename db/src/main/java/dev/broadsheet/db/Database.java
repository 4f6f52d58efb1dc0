package dev.broadsheet.db;

import static io.vertx.core.Future.failedFuture;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Tuple;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** A verticle's connections: a few pipelined ones for reads, and a pool for transactions. */
public final class Database {
  private static final int READ_CONNECTIONS = 4;
  private static final int WRITE_CONNECTIONS = 8;
  private static final int MAX_WAITING = 2048;
  private static final int MAX_CACHED_STATEMENT_LENGTH = 8 * 1024;
  private static final Duration TRANSACTION_LIMIT = Duration.ofSeconds(15);

  private final SqlClient reads;
  private final Pool writes;
  private final Clock clock;

  /** The connections close with the verticle that opens them. */
  public Database(Vertx vertx, DatabaseUrl url, Clock clock) {
    PgConnectOptions options =
        url.connectOptions()
            .setCachePreparedStatements(true)
            .setPreparedStatementCacheSqlLimit(MAX_CACHED_STATEMENT_LENGTH)
            // The server gives up when the client does, and frees the locks of a client that has
            // vanished.
            .addProperty("statement_timeout", Long.toString(Sql.STATEMENT_LIMIT.toMillis()))
            .addProperty(
                "idle_in_transaction_session_timeout", Long.toString(TRANSACTION_LIMIT.toMillis()));
    this.reads =
        PgBuilder.client().using(vertx).connectingTo(options).with(pool(READ_CONNECTIONS)).build();
    this.writes =
        PgBuilder.pool().using(vertx).connectingTo(options).with(pool(WRITE_CONNECTIONS)).build();
    this.clock = clock;
  }

  private static io.vertx.sqlclient.PoolOptions pool(int size) {
    return new io.vertx.sqlclient.PoolOptions()
        .setMaxSize(size)
        .setMaxWaitQueueSize(MAX_WAITING)
        .setConnectionTimeout((int) Sql.STATEMENT_LIMIT.toSeconds());
  }

  public Sql read() {
    return new Sql(reads);
  }

  /**
   * Runs the work in a transaction, which commits together with its rows in the change log, or not
   * at all.
   *
   * <p>Transactions take turns, on all nodes. So what one has checked stays true until it commits,
   * and the change log becomes visible in the order of its positions, which sequence numbers alone
   * do not promise. Slow work, such as hashing, belongs before the transaction.
   */
  public <T> Future<T> write(Tx.Origin origin, Function<Tx, Future<T>> work) {
    return writes
        .getConnection()
        .recover(Sql::classify)
        .compose(connection -> transact(connection, origin, work).eventually(connection::close))
        .timeout(TRANSACTION_LIMIT)
        .recover(
            failure ->
                failure instanceof TimeoutException
                    ? Sql.classify(failure)
                    : failedFuture(failure));
  }

  private <T> Future<T> transact(
      SqlConnection connection, Tx.Origin origin, Function<Tx, Future<T>> work) {

    return connection
        .begin()
        .timeout(Sql.STATEMENT_LIMIT)
        .recover(Sql::classify)
        .compose(
            transaction ->
                new Sql(connection)
                    .run(Lock.WRITE.statement(), Tuple.tuple())
                    .map(locked -> new Tx(connection, origin, clock.instant()))
                    .compose(
                        tx -> work.apply(tx).compose(result -> ChangeLog.append(tx).map(result)))
                    .compose(
                        result -> transaction.commit().recover(Sql::classify).map(result),
                        failure ->
                            transaction.rollback().transform(rolledBack -> failedFuture(failure))));
  }
}
