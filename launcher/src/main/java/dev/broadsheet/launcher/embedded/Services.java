package dev.broadsheet.launcher.embedded;

import static java.util.Objects.requireNonNull;

import dev.broadsheet.api.platform.RedisUrl;
import dev.broadsheet.db.DatabaseUrl;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A site's PostgreSQL and Redis: those that the operator named, or else embedded ones, started on
 * first use.
 */
public final class Services implements AutoCloseable {
  private final @Nullable DataFolder folder;
  private @Nullable DatabaseUrl database;
  private @Nullable RedisUrl redis;
  private final Supervisor supervisor = new Supervisor();

  /** Takes the data folder for this process, if it will run anything there. */
  public Services(Path data, @Nullable DatabaseUrl database, @Nullable RedisUrl redis) {
    this.folder = database == null || redis == null ? DataFolder.lock(data) : null;
    this.database = database;
    this.redis = redis;
  }

  public DatabaseUrl database() {
    if (database == null) {
      EmbeddedPostgres postgres = new EmbeddedPostgres(requireNonNull(folder));
      supervisor.start(postgres);
      database = postgres.url();
    }
    return database;
  }

  public RedisUrl redis() {
    if (redis == null) {
      EmbeddedRedis server = new EmbeddedRedis(requireNonNull(folder));
      supervisor.start(server);
      redis = server.url();
    }
    return redis;
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      supervisor.stopAll();
    }
  }
}
