package dev.broadsheet.db;

import dev.broadsheet.shared.net.Authorities;
import dev.broadsheet.shared.net.ServiceUrl;
import dev.broadsheet.shared.text.Escapes;
import dev.broadsheet.shared.text.Secret;
import io.vertx.core.net.ClientSSLOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Where PostgreSQL is, read from a URL of the form that {@code psql} takes. */
public record DatabaseUrl(
    String host,
    int port,
    String database,
    String user,
    Secret password,
    SslMode sslMode,
    @Nullable Path rootCertificate) {
  private static final String EXAMPLE = "postgres://user:password@host:5432/database";
  private static final Duration CONNECT_LIMIT = Duration.ofSeconds(4);

  public static DatabaseUrl parse(String text) {
    ServiceUrl url =
        ServiceUrl.parse(
            text,
            List.of("postgres", "postgresql"),
            List.of("sslmode", "sslrootcert", "user", "password"),
            EXAMPLE);
    String user = url.parameters().getOrDefault("user", url.user());
    if (user.isEmpty()) {
      throw new IllegalArgumentException("must name a user, as in " + EXAMPLE);
    }
    String password = url.parameters().getOrDefault("password", url.password().value());
    Path certificate = url.file("sslrootcert");
    SslMode mode = sslMode(url.parameters().getOrDefault("sslmode", "prefer"));
    return new DatabaseUrl(
        url.host(),
        url.portOr(5432),
        url.path().isEmpty() ? user : url.path(),
        user,
        new Secret(password),
        // As in libpq, naming an authority makes "require" check the certificate against it.
        mode == SslMode.REQUIRE && certificate != null ? SslMode.VERIFY_CA : mode,
        certificate);
  }

  private static SslMode sslMode(String text) {
    return Arrays.stream(SslMode.values())
        .filter(mode -> mode.value.equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "has an unknown sslmode; use disable, allow, prefer, require, verify-ca or verify-full"));
  }

  private boolean verifies() {
    return sslMode == SslMode.VERIFY_CA || sslMode == SslMode.VERIFY_FULL;
  }

  PgConnectOptions connectOptions() {
    ClientSSLOptions tls =
        new ClientSSLOptions()
            .setTrustAll(!verifies())
            .setHostnameVerificationAlgorithm(sslMode == SslMode.VERIFY_FULL ? "HTTPS" : "");
    if (verifies()) {
      tls.setTrustOptions(Authorities.from(rootCertificate));
    }
    return new PgConnectOptions()
        .setHost(host)
        .setPort(port)
        .setDatabase(database)
        .setUser(user)
        .setPassword(password.value())
        .setSslMode(sslMode)
        .setSslOptions(tls)
        .addProperty("application_name", "broadsheet");
  }

  /** A blocking connection, for migrations. */
  public Connection connect() throws SQLException {
    Properties properties = new Properties();
    properties.setProperty("user", user);
    properties.setProperty("password", password.value());
    properties.setProperty("sslmode", sslMode.value);
    properties.setProperty("connectTimeout", Long.toString(CONNECT_LIMIT.toSeconds()));
    properties.setProperty("loginTimeout", Long.toString(CONNECT_LIMIT.toSeconds() * 2));
    properties.setProperty("ApplicationName", "broadsheet");
    if (rootCertificate != null) {
      properties.setProperty("sslrootcert", rootCertificate.toString());
    } else if (verifies()) {
      properties.setProperty("sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory");
    }
    String authority = (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    return DriverManager.getConnection(
        "jdbc:postgresql://" + authority + "/" + Escapes.encode(database), properties);
  }

  @Override
  public String toString() {
    return host + ":" + port + "/" + database;
  }
}
