package dev.broadsheet.db.site;

import dev.broadsheet.db.Sql;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.List;

/**
 * What the nodes on one database know of each other. Each says it in the name of a connection, so
 * it ends when the node does.
 */
public final class NodeQueries {
  private static final String PREFIX = "broadsheet node ";

  private NodeQueries() {}

  /** Gives those of all nodes. A label has at most 47 characters. */
  public static Future<List<String>> exchangeLabels(Sql sql, String own) {
    return sql.run("SELECT set_config('application_name', $1, false)", Tuple.of(PREFIX + own))
        .compose(
            named ->
                sql.list(
                    "SELECT application_name FROM pg_stat_activity WHERE datname = current_database() AND starts_with(application_name, $1)",
                    Tuple.of(PREFIX),
                    row -> row.getString(0).substring(PREFIX.length())));
  }
}
