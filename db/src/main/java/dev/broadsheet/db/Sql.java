package dev.broadsheet.db;

import static io.vertx.core.Future.failedFuture;

import dev.broadsheet.shared.problem.Outage;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.core.Future;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.Tuple;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Runs statements, on the shared read connections or inside one transaction. */
public sealed class Sql permits Tx {

  /**
   * SQLSTATE classes that blame the server or the way to it: connection, login, missing database,
   * rolled back, resources, shutdown.
   */
  private static final Set<String> OUTAGE_CLASSES =
      Set.of("08", "28", "3D", "40", "53", "57", "58");

  /** A standby, as after a failover; and a transaction that the server gave up waiting for. */
  private static final Set<String> OUTAGE_STATES = Set.of("25006", "25P03");

  private final SqlClient client;

  private final Duration limit;

  Sql(SqlClient client, Duration limit) {
    this.limit = limit;
    this.client = client;
  }

  public <T> Future<List<T>> list(String sql, Tuple arguments, Function<Row, T> mapper) {
    return rows(sql, arguments).map(rows -> rows.stream().map(mapper).toList());
  }

  public <T> Future<Optional<T>> find(String sql, Tuple arguments, Function<Row, T> mapper) {
    return rows(sql, arguments).map(rows -> rows.stream().findFirst().map(mapper));
  }

  /** For a statement that always returns a row. */
  public <T> Future<T> one(String sql, Tuple arguments, Function<Row, T> mapper) {
    return find(sql, arguments, mapper).map(Optional::orElseThrow);
  }

  /** Is refused as not found, with that detail, when there is no row. */
  public <T> Future<T> get(String sql, Tuple arguments, Function<Row, T> mapper, String missing) {
    return find(sql, arguments, mapper)
        .map(found -> found.orElseThrow(() -> Problem.notFound(missing).refusal()));
  }

  /** Whether the query has any row. */
  public Future<Boolean> exists(String sql, Tuple arguments) {
    return one("SELECT EXISTS (" + sql + ")", arguments, row -> row.getBoolean(0));
  }

  public Future<Void> run(String sql, Tuple arguments) {
    return rows(sql, arguments).mapEmpty();
  }

  private Future<RowSet<Row>> rows(String sql, Tuple arguments) {
    return client.preparedQuery(sql).execute(arguments).timeout(limit).recover(Sql::classify);
  }

  /** Tells an outage from a fault in a statement, given a failure of the driver. */
  static <T> Future<T> classify(Throwable failure) {
    boolean fault =
        failure instanceof PgException error
            ? !OUTAGE_CLASSES.contains(error.getSqlState().substring(0, 2))
                && !OUTAGE_STATES.contains(error.getSqlState())
            // The driver has no type for arguments that do not fit their statement.
            : String.valueOf(failure.getMessage())
                .matches("(?s)(Parameter at position|The number of parameters).*");
    return failedFuture(fault ? failure : new Outage("PostgreSQL", failure));
  }
}
