package dev.broadsheet.db;

import dev.broadsheet.shared.problem.StartFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;
import liquibase.Scope;
import liquibase.UpdateSummaryEnum;
import liquibase.command.CommandScope;
import liquibase.database.DatabaseFactory;
import liquibase.database.jvm.JdbcConnection;
import liquibase.exception.DatabaseException;
import liquibase.ui.LoggerUIService;

/**
 * Brings the schema up to date with Liquibase. This blocks.
 *
 * <p>All of it is one transaction under an advisory lock. Nodes that start together take turns, and
 * a process that is killed half-way leaves neither part of a schema nor Liquibase's lock behind.
 */
public final class Migrations {
  private static final int OLDEST_POSTGRES = 15;

  private Migrations() {}

  public static void apply(DatabaseUrl url) {
    try (Connection connection = open(url)) {
      checkServer(connection, url);
      if (isCurrent(connection, url)) {
        return;
      }
      connection.setAutoCommit(false);
      try (Statement statement = connection.createStatement()) {
        statement.execute(Lock.MIGRATION.statement());
      }
      update(connection);
      connection.commit();
    } catch (StartFailure e) {
      throw e;
    } catch (Exception e) {
      Throwable cause = e;
      while (!(cause instanceof SQLException) && cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new StartFailure("Cannot migrate the database " + url, cause);
    }
  }

  /** Liquibase takes more than a second to find that it has nothing to do. */
  private static boolean isCurrent(Connection connection, DatabaseUrl url) throws SQLException {
    Set<String> applied = applied(connection);
    Set<String> known = Changelog.bundled();
    if (!known.containsAll(applied)) {
      throw new StartFailure(
          "The database "
              + url
              + " was migrated by a newer Broadsheet than this one. Run that version, or roll back with it first.");
    }
    return applied.containsAll(known);
  }

  private static Set<String> applied(Connection connection) throws SQLException {
    Set<String> ids = new HashSet<>();
    try (Statement statement = connection.createStatement()) {
      try (ResultSet table = statement.executeQuery("SELECT to_regclass('databasechangelog')")) {
        if (!table.next() || table.getString(1) == null) {
          return ids;
        }
      }
      try (ResultSet rows =
          statement.executeQuery(
              "SELECT id FROM databasechangelog WHERE author = '" + Changelog.AUTHOR + "'")) {
        while (rows.next()) {
          ids.add(rows.getString(1));
        }
      }
    }
    return ids;
  }

  private static Connection open(DatabaseUrl url) {
    try {
      return url.connect();
    } catch (SQLException e) {
      throw new StartFailure(
          "Cannot connect to PostgreSQL at " + url,
          e.getCause() instanceof UnknownHostException
              ? new IOException("the host name is unknown", e)
              : e);
    }
  }

  private static void checkServer(Connection connection, DatabaseUrl url) throws SQLException {
    int version = connection.getMetaData().getDatabaseMajorVersion();
    if (version < OLDEST_POSTGRES) {
      throw new StartFailure(
          "PostgreSQL at %s is version %d; Broadsheet needs %d or later."
              .formatted(url, version, OLDEST_POSTGRES));
    }
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SHOW server_encoding")) {
      if (row.next() && !row.getString(1).equals("UTF8")) {
        throw new StartFailure(
            "The database %s has the encoding %s; create it with ENCODING 'UTF8'."
                .formatted(url, row.getString(1)));
      }
    }
  }

  private static void update(Connection connection) throws Exception {
    // Liquibase reports its use to its maker unless told not to.
    System.setProperty("liquibase.analytics.enabled", "false");
    Scope.child(
        Scope.Attr.ui.name(),
        new LoggerUIService(),
        () ->
            new CommandScope("update")
                .addArgumentValue(
                    "database",
                    DatabaseFactory.getInstance()
                        .findCorrectDatabaseImplementation(new OneTransaction(connection)))
                .addArgumentValue("changelogFile", Changelog.FILE)
                .addArgumentValue("showSummary", UpdateSummaryEnum.OFF)
                .setOutput(OutputStream.nullOutputStream())
                .execute());
  }

  /** Turns Liquibase's many commits into savepoints of the caller's transaction. */
  private static final class OneTransaction extends JdbcConnection {
    private Savepoint committed;

    OneTransaction(Connection connection) throws SQLException {
      super(connection);
      committed = connection.setSavepoint();
    }

    @Override
    public void commit() throws DatabaseException {
      committed = setSavepoint();
    }

    @Override
    public void rollback() throws DatabaseException {
      rollback(committed);
    }
  }
}
