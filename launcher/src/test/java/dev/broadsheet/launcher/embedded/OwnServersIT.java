package dev.broadsheet.launcher.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.broadsheet.db.Database;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.Jdbc;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.Certificate;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import dev.broadsheet.shared.infra.failure.Outage;
import dev.broadsheet.shared.infra.redis.RedisStore;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import io.vertx.core.Vertx;
import io.vertx.redis.client.Command;
import io.vertx.sqlclient.Tuple;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An operator's own servers, here the embedded programs set up to take nothing but TLS and a
 * password.
 */
class OwnServersIT {
  private static final String PASSWORD = "p@ss/w+rd:%";
  private static final String ESCAPED = URLEncoder.encode(PASSWORD, UTF_8);

  @TempDir static Path servers;
  @TempDir Path folder;

  private static Services services;
  private static DatabaseUrl postgres;
  private static int redisPort;
  private static Path certificate;

  @BeforeAll
  static void startServers() throws Exception {
    certificate = Certificate.LOCALHOST.pem();
    Path key = Certificate.LOCALHOST.key();
    services = new Services(UnpackedPostgres.copyInto(servers), null, null);

    postgres = services.database();
    assertThat(
            Backends.sql(
                postgres,
                "SELECT setting FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit')"))
        .containsExactly("on", "on");
    Files.writeString(
        servers.resolve("postgres/cluster/pg_hba.conf"),
        "hostssl all plain 127.0.0.1/32 password\nhostssl all trusted 127.0.0.1/32 trust\nhostssl all all 127.0.0.1/32 scram-sha-256\nhost all broadsheet 127.0.0.1/32 scram-sha-256\n");
    List.of(
            "CREATE ROLE site LOGIN PASSWORD '" + PASSWORD + "'",
            "CREATE ROLE plain LOGIN PASSWORD '" + PASSWORD + "'",
            "CREATE ROLE trusted LOGIN",
            "CREATE DATABASE news OWNER site",
            "ALTER SYSTEM SET ssl_cert_file = '" + certificate + "'",
            "ALTER SYSTEM SET ssl_key_file = '" + key + "'",
            "ALTER SYSTEM SET ssl = on",
            "SELECT pg_reload_conf()")
        .forEach(sql -> Backends.sql(postgres, sql));

    redisPort = Programs.freePort();
    Vertx vertx = Vertx.vertx();
    RedisStore redis = RedisStore.connect(vertx, services.redis(), UUID.randomUUID()).await();
    redis.send(Command.ACL, "SETUSER", "site", "on", ">" + PASSWORD, "~*", "+@all").await();
    for (List<?> setting :
        List.of(
            List.of("tls-cert-file", certificate),
            List.of("tls-key-file", key),
            List.of("tls-auth-clients", "no"),
            List.of("tls-port", redisPort))) {
      redis.send(Command.CONFIG, "SET", setting.get(0), setting.get(1).toString()).await();
    }
    vertx.close().await();
  }

  @AfterAll
  static void stopServers() throws IOException {
    services.close();
  }

  private ServerProcess serve(String database, String redis) {
    return new ServerProcess(
        folder,
        ServerProcess.WITH_ADMIN,
        "--database-url",
        "postgres://site:"
            + database
                .replace("PASSWORD", ESCAPED)
                .replace("PORT", String.valueOf(postgres.port()))
                .replace("PEM", certificate.toString()),
        "--redis-url",
        "rediss://site:"
            + redis
                .replace("PASSWORD", ESCAPED)
                .replace("PORT", String.valueOf(redisPort))
                .replace("PEM", certificate.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?sslmode=verify-full&sslrootcert=PEM",
        "?sslmode=require&channel_binding=require&options=-c%20lock_timeout%3D3s",
        ""
      })
  void theSiteRunsOnThemAndStartsNoneOfItsOwn(String tls) {
    try (ServerProcess server =
        serve("PASSWORD@localhost:PORT/news" + tls, "PASSWORD@localhost:PORT/3?cacert=PEM")) {
      Writer writer = new Writer(server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD));
      server.client().get(writer.publish(writer.draft("Over TLS")).getString("url")).expect(200);
      assertThat(folder.resolve("data")).doesNotExist();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wrong@localhost:PORT/news?sslmode=require, PASSWORD@localhost:PORT?cacert=PEM, password authentication failed",
    "PASSWORD@localhost:PORT/none?sslmode=require, PASSWORD@localhost:PORT?cacert=PEM, does not exist",
    "PASSWORD@localhost:PORT/news?sslrootcert=system, PASSWORD@localhost:PORT?cacert=PEM, name the file with sslrootcert",
    "PASSWORD@127.0.0.1:PORT/news?sslmode=verify-full&sslrootcert=PEM, PASSWORD@localhost:PORT?cacert=PEM, could not be verified",
    "PASSWORD@localhost:PORT/news, wrong@localhost:PORT?cacert=PEM, WRONGPASS",
    "PASSWORD@localhost:PORT/news, PASSWORD@localhost:PORT, add ?ssl_cert_reqs=none",
    "PASSWORD@localhost:PORT/news, PASSWORD@127.0.0.1:PORT?cacert=PEM, Cannot connect to Redis"
  })
  void aWrongPasswordOrAnUntrustedCertificateGetsOneLine(
      String database, String redis, String message) {
    assertThat(serve(database, redis).refusal())
        .contains(message)
        .doesNotContain(PASSWORD, ESCAPED);
  }

  private static DatabaseUrl as(String user, String query) {
    return DatabaseUrl.parse(
        "postgres://%s:%s@localhost:%s/news?%s"
            .formatted(
                user, ESCAPED, postgres.port(), query.replace("PEM", certificate.toString())));
  }

  /**
   * Through the driver that serves requests, which makes new connections for as long as it runs.
   */
  private static String ask(DatabaseUrl url, String query) {
    Vertx vertx = Vertx.vertx();
    try {
      return new Database(vertx, url, Clock.systemUTC(), commit -> {})
          .read()
          .one(query, Tuple.tuple(), row -> row.getString(0))
          .await();
    } finally {
      vertx.close().await();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "trusted"})
  void aServerThatAvoidsChannelBindingIsRefusedByBothDrivers(String user) {
    assertThat(ask(as(user, "sslmode=require"), "SELECT current_user::text")).isEqualTo(user);

    DatabaseUrl demanding = as(user, "sslmode=require&channel_binding=require");
    assertThatThrownBy(() -> Jdbc.open(demanding))
        .hasMessageContaining("Channel binding is required");
    assertThatThrownBy(() -> ask(demanding, "SELECT current_user::text"))
        .isInstanceOf(Outage.class)
        .hasMessageContaining("SSL");
  }

  @Test
  void channelBindingTakesNoOtherCheckAway() {
    assertThat(
            ask(
                as("site", "channel_binding=require&sslmode=verify-full&sslrootcert=PEM"),
                "SELECT current_user::text"))
        .isEqualTo("site");
    DatabaseUrl byAddress =
        DatabaseUrl.parse(
            "postgres://site:%s@127.0.0.1:%s/news?channel_binding=require&sslmode=verify-full&sslrootcert=%s"
                .formatted(ESCAPED, postgres.port(), certificate));
    for (DatabaseUrl url :
        List.of(byAddress, as("site", "channel_binding=require&sslrootcert=system"))) {
      assertThatThrownBy(() -> ask(url, "SELECT current_user::text")).hasMessageContaining("SSL");
    }
  }

  @Test
  void optionsReachTheSessionsOfBothDrivers() {
    DatabaseUrl url = as("site", "options=-c%20lock_timeout%3D3s");

    assertThat(ask(url, "SELECT current_setting('lock_timeout')")).isEqualTo("3s");
    assertThat(Backends.sql(url, "SHOW lock_timeout")).containsExactly("3s");
  }

  @Test
  void aRedisThatSignsItsOwnCertificateIsTakenOnRequest() {
    Vertx vertx = Vertx.vertx();
    try {
      RedisUrl url =
          RedisUrl.parse(
              "rediss://site:%s@127.0.0.1:%s?ssl_cert_reqs=none".formatted(ESCAPED, redisPort));
      assertThat(
              RedisStore.connect(vertx, url, UUID.randomUUID())
                  .compose(redis -> redis.send(Command.PING))
                  .await())
          .isPresent();
    } finally {
      vertx.close().await();
    }
  }
}
