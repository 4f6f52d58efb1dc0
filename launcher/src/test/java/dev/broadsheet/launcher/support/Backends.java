package dev.broadsheet.launcher.support;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.schema.Migrations;
import dev.broadsheet.launcher.embedded.Services;
import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import io.vertx.pgclient.SslMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/**
 * The real PostgreSQL and Redis that a run's tests share: in containers where a Docker engine
 * answers, and else the embedded ones. {@code -Dtest.database-url} names another PostgreSQL.
 */
public final class Backends {
  private static final Path FOLDERS = Path.of("target", "test-sites").toAbsolutePath();
  private static final DatabaseUrl POSTGRES;
  private static final RedisUrl REDIS;

  static {
    String named = System.getProperty("test.database-url");
    DatabaseUrl given = named == null ? null : DatabaseUrl.parse(named);
    if (DockerClientFactory.instance().isDockerAvailable()) {
      POSTGRES = given == null ? postgresContainer() : given;
      REDIS = redisContainer();
    } else {
      Services services = embedded(given);
      POSTGRES = services.database();
      REDIS = services.redis();
      if (given == null) {
        makeLoginsCheap(POSTGRES);
        stopUpkeep(POSTGRES);
      }
    }
  }

  private Backends() {}

  /** Each of a site's connections would hash the password 4,096 times, a tenth of a test's work. */
  private static void makeLoginsCheap(DatabaseUrl database) {
    String password = database.password().value().replace("'", "''");
    sql(database, "SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '" + password + "'");
  }

  /**
   * Autovacuum would visit each of the hundreds of databases once a minute. None outlives the run.
   */
  private static void stopUpkeep(DatabaseUrl database) {
    sql(database, "ALTER SYSTEM SET autovacuum = off");
    sql(database, "ALTER ROLE CURRENT_USER SET synchronous_commit = off");
    sql(database, "SELECT pg_reload_conf()");
  }

  private static DatabaseUrl postgresContainer() {
    GenericContainer<?> postgres = new GenericContainer<>("postgres:17");
    Secret password = Secret.random();
    // The image starts PostgreSQL twice: once to set it up, and then for good.
    postgres
        .withEnv("POSTGRES_PASSWORD", password.value())
        .withExposedPorts(5432)
        .waitingFor(Wait.forLogMessage(".*ready to accept connections.*", 2))
        .start();
    return new DatabaseUrl(
        postgres.getHost(),
        postgres.getFirstMappedPort(),
        "postgres",
        "postgres",
        password,
        SslMode.DISABLE,
        null);
  }

  private static RedisUrl redisContainer() {
    GenericContainer<?> redis = new GenericContainer<>("redis:7");
    Secret password = Secret.random();
    redis
        .withCommand("redis-server", "--requirepass", "p" + password.value())
        .withExposedPorts(6379)
        .start();
    return new RedisUrl(
        redis.getHost(),
        redis.getFirstMappedPort(),
        0,
        "",
        new Secret("p" + password.value()),
        false,
        null);
  }

  private static Services embedded(DatabaseUrl given) {
    Path folder = Unchecked.get(() -> Files.createTempDirectory("broadsheet-test"));
    Services services = new Services(UnpackedPostgres.copyInto(folder), given, null);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    Unchecked.run(
                        () -> {
                          services.close();
                          PathUtils.deleteDirectory(folder);
                        })));
    return services;
  }

  /** An empty database of its own. */
  public static DatabaseUrl newDatabase() {
    return newDatabase("");
  }

  public static DatabaseUrl newDatabase(String options) {
    String name = "test_" + UUID.randomUUID().toString().replace("-", "");
    sql(POSTGRES, "CREATE DATABASE " + name + " " + options);
    return new DatabaseUrl(
        POSTGRES.host(),
        POSTGRES.port(),
        name,
        POSTGRES.user(),
        POSTGRES.password(),
        POSTGRES.sslMode(),
        POSTGRES.tls().rootCertificate());
  }

  /**
   * A database of its own that has the schema and a site without content. Copying one is quicker
   * than migrating, above all for a server in a new JVM.
   */
  public static DatabaseUrl migratedDatabase() {
    DatabaseUrl copy = newDatabase("TEMPLATE " + Template.DATABASE.database());
    // With the template's id, all sites would share their keys in Redis.
    sql(copy, "UPDATE site SET id = DEFAULT, history = DEFAULT");
    return copy;
  }

  /** Made on first use. */
  private static final class Template {
    static final DatabaseUrl DATABASE = newDatabase();

    static {
      Migrations.apply(DATABASE);
    }
  }

  public static Path newFolder() {
    return Unchecked.get(() -> Files.createTempDirectory(Files.createDirectories(FOLDERS), "site"));
  }

  public static RedisUrl redis() {
    return REDIS;
  }

  /** Runs a statement, and gives the first column of its rows as text. */
  public static List<String> sql(DatabaseUrl database, String sql) {
    return Unchecked.get(
        () -> {
          try (Connection connection = database.connect();
              Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(sql)) {
              ResultSet rows = statement.getResultSet();
              while (rows.next()) {
                values.add(rows.getString(1));
              }
            }
            return values;
          }
        });
  }
}
