package dev.broadsheet.launcher.embedded;

import static java.util.stream.Collectors.joining;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.shared.redis.RedisUrl;
import java.io.IOException;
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
    DataFolder folder = DataFolder.open(Backends.newFolder(), false);
    EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
    return new OwnService<>(folder, postgres, postgres::url);
  }

  public static OwnService<RedisUrl> redis() {
    DataFolder folder = DataFolder.open(Backends.newFolder(), false);
    EmbeddedRedis redis = new EmbeddedRedis(folder);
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
