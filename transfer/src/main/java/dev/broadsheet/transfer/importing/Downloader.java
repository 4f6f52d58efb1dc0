package dev.broadsheet.transfer.importing;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.infra.net.Download;
import dev.broadsheet.shared.infra.net.Outbound;
import dev.broadsheet.shared.infra.work.Blocking;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;

/** Fetches files from the old site, within limits of time and size. It blocks. */
final class Downloader {
  private static final Duration SILENCE_LIMIT = Duration.ofSeconds(15);
  private static final Duration WHOLE_LIMIT = Duration.ofMinutes(5);

  /**
   * After this many failures a host is skipped. A dead site would otherwise cost a timeout for each
   * file.
   */
  private static final int FAILURES_OF_A_HOST = 3;

  private final Download download;
  private final Map<String, Integer> silentHosts = new HashMap<>();

  Downloader(Vertx vertx, Outbound outbound, long maxBytes) {
    this.download = new Download(vertx, outbound, maxBytes, SILENCE_LIMIT, WHOLE_LIMIT, false);
  }

  /** Returns the reason if the download failed. */
  Optional<String> fetch(String url, Path file) {
    String host = url.replaceFirst("^(\\w+://[^/]*).*", "$1");
    if (silentHosts.getOrDefault(host, 0) >= FAILURES_OF_A_HOST) {
      return Optional.of("its host has stopped answering");
    }
    Optional<Throwable> failure =
        Blocking.get(
            download.toFile(url, file).map(Optional.<Throwable>empty()).otherwise(Optional::of));
    boolean silent =
        failure
            .filter(
                cause ->
                    !(cause instanceof Download.BadResponse || cause instanceof Outbound.Forbidden))
            .isPresent();
    silentHosts.merge(host, silent ? 1 : 0, (before, now) -> silent ? before + 1 : 0);
    return failure.map(Downloader::reason);
  }

  private static String reason(Throwable cause) {
    if (cause instanceof Outbound.Forbidden) {
      return "it " + cause.getMessage();
    }
    if (cause instanceof Download.TooLarge) {
      return cause.getMessage() + " (--max-upload-bytes)";
    }
    return cause instanceof TimeoutException
        ? "its host did not answer in time"
        : requireNonNullElse(cause.getMessage(), cause.toString());
  }
}
