package dev.broadsheet.db;

import static io.vertx.core.Future.failedFuture;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClientOptions;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Transaction;
import io.vertx.sqlclient.Tuple;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** A verticle's connections: a few pipelined ones for reads, and a pool for transactions. */
public final class Database {
  private static final int READ_CONNECTIONS = 2;
  private static final int WRITE_CONNECTIONS = 4;
  private static final int MAX_WAITING = 2048;
  private static final int MAX_CACHED_STATEMENT_LENGTH = 8 * 1024;
  private static final Duration STATEMENT_LIMIT = Duration.ofSeconds(4);
  private static final Duration TRANSACTION_LIMIT = Duration.ofSeconds(15);
  private static final Duration BULK_LIMIT = Duration.ofMinutes(30);

  private final Sql reads;
  private final Sql urgent;
  private final Sql slow;
  private final Pool writes;
  private final Clock clock;
  private final Duration statementLimit;
  private final Consumer<ChangeLog.Stretch> onCommit;

  /**
   * The connections close with the verticle that opens them. Each commit is announced before its
   * write returns.
   */
  public Database(Vertx vertx, DatabaseUrl url, Clock clock, Consumer<ChangeLog.Stretch> onCommit) {
    // Every search reads all of the index's list of pending words, so it is kept short.
    this(
        vertx,
        url.connectOptions().addProperty("gin_pending_list_limit", "256"),
        clock,
        onCommit,
        STATEMENT_LIMIT);
  }

  /**
   * For loading many entries: statements may take long, and the search index is brought up to date
   * in large steps.
   */
  public static Database forBulk(
      Vertx vertx, DatabaseUrl url, Clock clock, Consumer<ChangeLog.Stretch> onCommit) {
    return new Database(
        vertx,
        url.connectOptions()
            .addProperty("gin_pending_list_limit", "16384")
            .addProperty("work_mem", "64MB"),
        clock,
        onCommit,
        BULK_LIMIT);
  }

  private Database(
      Vertx vertx,
      PgConnectOptions options,
      Clock clock,
      Consumer<ChangeLog.Stretch> onCommit,
      Duration statementLimit) {
    options
        .setCachePreparedStatements(true)
        .setPreparedStatementCacheSqlLimit(MAX_CACHED_STATEMENT_LENGTH)
        // The server gives up when the client does, and frees the locks of a client that has
        // vanished.
        .addProperty("statement_timeout", Long.toString(statementLimit.toMillis()))
        .addProperty(
            "idle_in_transaction_session_timeout", Long.toString(TRANSACTION_LIMIT.toMillis()))
        // For queries of this size, compiling them or starting workers costs more than it saves.
        .addProperty("jit", "off")
        .addProperty("max_parallel_workers_per_gather", "0");
    // A connection to a machine that has vanished would else be trusted for a quarter of an hour.
    NetClientOptions net =
        new NetClientOptions()
            .setTcpKeepAlive(true)
            .setTcpUserTimeout((int) TRANSACTION_LIMIT.toMillis());
    TlsProbe probe = new TlsProbe(vertx, net, options);
    BiFunction<String, Integer, Sql> pipelined =
        (name, size) ->
            new Sql(
                PgBuilder.client()
                    .using(vertx)
                    .connectingTo(probe::nextOptions)
                    .with(net)
                    .with(pool(name, size))
                    .build(),
                statementLimit);
    this.reads = pipelined.apply("reads", READ_CONNECTIONS);
    this.slow = pipelined.apply("searches", READ_CONNECTIONS);
    this.urgent = pipelined.apply("urgent", 1);
    this.writes =
        PgBuilder.pool()
            .using(vertx)
            .connectingTo(probe::nextOptions)
            .with(net)
            .with(pool("writes", WRITE_CONNECTIONS))
            .build();
    this.clock = clock;
    this.onCommit = onCommit;
    this.statementLimit = statementLimit;
  }

  private static PoolOptions pool(String name, int size) {
    return new PoolOptions()
        .setName(name)
        .setMaxSize(size)
        .setMaxWaitQueueSize(MAX_WAITING)
        .setConnectionTimeout((int) STATEMENT_LIMIT.toSeconds());
  }

  public Sql read() {
    return reads;
  }

  /**
   * For reads that grow with the site, such as searches, and for notes that need no turn among
   * writes but wait for the disk. On a pipelined connection, all behind one would wait for it.
   */
  public Sql slow() {
    return slow;
  }

  /** For small reads that must not wait behind those of readers, such as the change log's. */
  public Sql urgent() {
    return urgent;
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
        .timeout(Collections.max(List.of(TRANSACTION_LIMIT, statementLimit)))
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
        .timeout(statementLimit)
        .recover(Sql::classify)
        .compose(
            transaction ->
                new Sql(connection, statementLimit)
                    .run(Lock.WRITE.statement(), Tuple.tuple())
                    .map(locked -> new Tx(connection, statementLimit, origin, clock.instant()))
                    .compose(
                        tx -> work.apply(tx).compose(result -> commit(tx, transaction).map(result)))
                    .recover(
                        failure ->
                            transaction.rollback().transform(rolledBack -> failedFuture(failure))));
  }

  private Future<?> commit(Tx tx, Transaction transaction) {
    return ChangeLog.append(tx)
        .compose(
            stretch ->
                transaction
                    .commit()
                    .recover(Sql::classify)
                    .map(
                        committed -> {
                          stretch.ifPresent(onCommit);
                          return stretch;
                        }));
  }
}
