package dev.broadsheet.api.platform;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.problem.Outage;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** A folder for files on their way in. What a killed server left there is cleared away later. */
public final class Spool {
  private static final Duration ABANDONED_AFTER = Duration.ofHours(6);

  private final Vertx vertx;
  private final Path folder;

  public Spool(Vertx vertx, Path folder) {
    this.vertx = vertx;
    this.folder = folder.toAbsolutePath();
  }

  /** Gives the work an id, and afterwards deletes the file of that id with everything beside it. */
  public <T> Future<T> use(Function<UUID, Future<T>> work) {
    UUID id = UUID.randomUUID();
    String own = folder.resolve(id.toString()).toString();
    return vertx
        .fileSystem()
        .mkdirs(own)
        .recover(cause -> failedFuture(Outage.ofMediaStore(cause)))
        .compose(
            made ->
                succeededFuture(id)
                    .compose(work)
                    .eventually(() -> vertx.fileSystem().deleteRecursive(own)));
  }

  /** It stands in a folder of its own, where other files can be made from it. */
  public Path file(UUID id) {
    return folder.resolve(id.toString()).resolve("received");
  }

  /** Another process may be using the folder, so only what has long been untouched goes. */
  public void sweepHourly(Clock clock) {
    vertx.setPeriodic(
        1,
        Duration.ofHours(1).toMillis(),
        timer ->
            vertx
                .executeBlocking(() -> abandoned(clock), false)
                .onSuccess(
                    folders ->
                        folders.forEach(old -> vertx.fileSystem().deleteRecursive(old.getPath()))));
  }

  private List<File> abandoned(Clock clock) {
    long limit = clock.instant().minus(ABANDONED_AFTER).toEpochMilli();
    return Arrays.stream(requireNonNullElse(folder.toFile().listFiles(), new File[0]))
        .filter(old -> old.lastModified() < limit)
        .toList();
  }
}
