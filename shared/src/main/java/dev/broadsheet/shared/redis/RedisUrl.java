package dev.broadsheet.shared.redis;

import dev.broadsheet.shared.net.Authorities;
import dev.broadsheet.shared.net.ServiceUrl;
import dev.broadsheet.shared.text.Secret;
import io.vertx.core.net.NetClientOptions;
import io.vertx.redis.client.ProtocolVersion;
import io.vertx.redis.client.RedisOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where Redis is. */
public record RedisUrl(
    String host,
    int port,
    int database,
    String user,
    Secret password,
    boolean tls,
    @Nullable Path rootCertificate) {
  private static final int CONNECTIONS = 8;
  private static final int MAX_WAITING = 2048;

  public static RedisUrl parse(String text) {
    ServiceUrl url =
        ServiceUrl.parse(
            text,
            List.of("redis", "rediss"),
            List.of("cacert"),
            "redis://:password@host:6379/0, or rediss://... for TLS");
    if (!url.path().matches("\\d{0,5}")) {
      throw new IllegalArgumentException("must have a database number as its path, or no path");
    }
    boolean tls = url.scheme().equals("rediss");
    Path certificate = url.file("cacert");
    if (certificate != null && !tls) {
      throw new IllegalArgumentException("names a cacert, so it must begin with rediss://");
    }
    // As redis-cli does, take a single word before the "@" for the password.
    boolean passwordOnly = url.password().value().isEmpty();
    return new RedisUrl(
        url.host(),
        url.portOr(6379),
        url.path().isEmpty() ? 0 : Integer.parseInt(url.path()),
        passwordOnly ? "" : url.user(),
        passwordOnly ? new Secret(url.user()) : url.password(),
        tls,
        certificate);
  }

  RedisOptions options(Duration timeLimit) {
    NetClientOptions net =
        new NetClientOptions()
            .setConnectTimeout((int) timeLimit.toMillis())
            .setTcpKeepAlive(true)
            .setTcpUserTimeout((int) timeLimit.multipliedBy(5).toMillis())
            .setHostnameVerificationAlgorithm("HTTPS");
    if (tls) {
      net.setSsl(true).setTrustOptions(Authorities.from(rootCertificate));
    }
    // The password stays out of the connection string, which the client repeats in its errors.
    return new RedisOptions()
        .setConnectionString((tls ? "rediss://" : "redis://") + this)
        .setNetClientOptions(net)
        .setUser(user.isEmpty() ? null : user)
        .setPassword(password.value().isEmpty() ? null : password.value())
        .setPreferredProtocolVersion(ProtocolVersion.RESP2)
        .setPoolName("redis")
        .setMaxPoolSize(CONNECTIONS)
        .setMaxPoolWaiting(MAX_WAITING);
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/" + database;
  }
}
