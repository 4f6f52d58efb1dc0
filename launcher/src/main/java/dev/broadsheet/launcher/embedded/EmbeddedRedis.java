package dev.broadsheet.launcher.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.broadsheet.shared.files.FileFaults;
import dev.broadsheet.shared.log.Log;
import dev.broadsheet.shared.problem.CommandFailure;
import dev.broadsheet.shared.redis.RedisUrl;
import dev.broadsheet.shared.text.Secret;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import redis.embedded.core.ExecutableProvider;

/**
 * A real Redis in the data folder, on a free loopback port, with a password. It writes each change
 * to disk before it answers, so logins outlive a restart.
 *
 * <p>The binary is embedded-redis's. Its launcher is not used, since it shows the password in
 * {@code ps}.
 */
final class EmbeddedRedis implements EmbeddedService {
  private static final Duration START_LIMIT = Duration.ofMinutes(2);

  private final Path home;
  private final Programs programs;
  private final RedisUrl url =
      new RedisUrl("127.0.0.1", Programs.freePort(), 0, "", Secret.random(), false, null);

  EmbeddedRedis(DataFolder folder) {
    this.home = folder.privateFolder("redis");
    this.programs = new Programs("Redis", home);
  }

  RedisUrl url() {
    return url;
  }

  /** Where the one is that another process has started. */
  RedisUrl runningUrl() {
    MatchResult settings = programs.announced("redis.conf", "port (\\d+)\nrequirepass \"(.*)\"");
    return new RedisUrl(
        url.host(),
        Integer.parseInt(settings.group(1)),
        0,
        "",
        new Secret(settings.group(2)),
        false,
        null);
  }

  @Override
  public Programs programs() {
    return programs;
  }

  @Override
  public void start() {
    try {
      stop();

      // As a daemon it does not get the terminal's Ctrl-C, and so stops after the server that uses
      // it.
      Files.writeString(
          home.resolve("redis.conf"),
          """
          bind 127.0.0.1
          port %s
          requirepass "%s"
          daemonize yes
          pidfile redis.pid
          logfile %s
          save ""
          appendonly yes
          appendfsync always
          """
              .formatted(url.port(), url.password().value(), programs.log().getFileName()));
      programs.run(
          List.of(
              ExecutableProvider.newJarResourceProvider(home.toFile()).get().getPath(),
              "redis.conf"));
      if (!Programs.waitUntil(() -> answers(url) || programs.running().isEmpty(), START_LIMIT)
          || !answers(url)) {
        throw programs.failure();
      }
      Log.DB.logger().atDebug().addKeyValue("port", url.port()).log("Started the embedded Redis");
    } catch (IOException e) {
      throw new CommandFailure("The embedded Redis did not start: " + FileFaults.reason(e));
    }
  }

  /** Redis listens before it has loaded its data, and answers PONG only afterwards. */
  private static boolean answers(RedisUrl url) {
    try (Socket socket = new Socket(url.host(), url.port())) {
      socket.setSoTimeout((int) Duration.ofSeconds(5).toMillis());
      socket
          .getOutputStream()
          .write(("AUTH " + url.password().value() + "\r\nPING\r\n").getBytes(UTF_8));
      BufferedReader replies =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      return "+OK".equals(replies.readLine()) && "+PONG".equals(replies.readLine());
    } catch (IOException notYet) {
      return false;
    }
  }

  @Override
  public void stop() {
    programs.stop();
  }
}
