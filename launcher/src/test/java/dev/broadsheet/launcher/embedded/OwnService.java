package dev.broadsheet.launcher.embedded;

import static java.util.stream.Collectors.joining;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** A real PostgreSQL or Redis that one test class has to itself, and can stop and freeze. */
public final class OwnService<U> implements AutoCloseable {
  private final DataFolder folder;
  private final EmbeddedService service;
  private final Supplier<U> url;

  private OwnService(DataFolder folder, EmbeddedService service, Supplier<U> url) {
    this.folder = folder;
    this.service = service;
    this.url = url;
    service.start();
  }

  public static OwnService<DatabaseUrl> postgres() {
    DataFolder folder = DataFolder.open(UnpackedPostgres.copyInto(Backends.newFolder()), false);
    EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
    return new OwnService<>(folder, postgres, postgres::url);
  }

  /** A streaming replica of a PostgreSQL, which it reaches at the port. */
  public static OwnService<DatabaseUrl> replicaOf(OwnService<DatabaseUrl> primary, int port) {
    DataFolder folder = DataFolder.open(Backends.newFolder(), false);
    Path home = folder.privateFolder("postgres");
    primary.whileStopped(
        () ->
            OutsidePrograms.run(
                home, Map.of(), "cp", "-Rp", primary.url().dataFolder() + "/.", "."));
    follow(home, primary.url(), port);
    EmbeddedPostgres replica = new EmbeddedPostgres(folder);
    return new OwnService<>(folder, replica, replica::url);
  }

  /** Makes the stopped PostgreSQL in the folder a standby of the one at the port. */
  public static void follow(Path home, DatabaseUrl login, int port) {
    Unchecked.run(
        () -> {
          Files.writeString(home.resolve("cluster/standby.signal"), "");
          Files.writeString(
              home.resolve("cluster/postgresql.auto.conf"),
              "primary_conninfo = 'host=127.0.0.1 port=%s user=%s password=%s'\n"
                  .formatted(port, login.user(), login.password().value()));
        });
  }

  public static OwnService<RedisUrl> redis() {
    return redis(Secret.random());
  }

  public static OwnService<RedisUrl> redis(Secret password) {
    DataFolder folder = DataFolder.open(Backends.newFolder(), false);
    EmbeddedRedis redis = new EmbeddedRedis(folder, password);
    return new OwnService<>(folder, redis, redis::url);
  }

  public U url() {
    return url.get();
  }

  public void whileStopped(Runnable checks) {
    service.stop();
    try {
      checks.run();
    } finally {
      service.start();
    }
  }

  /** Its connections stay open, and nothing answers on them. */
  public void whileFrozen(Runnable checks) {
    signal("STOP");
    try {
      checks.run();
    } finally {
      signal("CONT");
    }
  }

  private void signal(String name) {
    String ids =
        service.programs().running().stream()
            .map(process -> Long.toString(process.pid()))
            .collect(joining(" "));
    OutsidePrograms.attempt(Path.of("."), Map.of(), "sh", "-c", "kill -" + name + " " + ids);
  }

  @Override
  public void close() throws IOException {
    service.stop();
    folder.close();
  }
}
