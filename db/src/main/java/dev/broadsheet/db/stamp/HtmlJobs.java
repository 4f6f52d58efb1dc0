package dev.broadsheet.db.stamp;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.job.JobStore;
import dev.broadsheet.db.job.JobType;
import dev.broadsheet.db.job.NewJob;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.operation.Nothing;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The jobs that render outdated HTML again. Each looks at the stamps to see what is left to do. */
public final class HtmlJobs {
  /** The first are short, because the usual cause is a writer who is saving the entry. */
  private static final List<Duration> WAITS =
      Stream.concat(Stream.of(1, 1, 2).map(Duration::ofSeconds), JobType.USUAL_WAITS.stream())
          .toList();

  public static final JobType<ChangedFile> OF_FILE =
      new JobType<>("html_of_file", ChangedFile.class, WAITS);
  public static final JobType<SavedEntries> OF_ENTRIES =
      new JobType<>("html_of_entries", SavedEntries.class, WAITS);
  public static final JobType<Nothing> OF_SITE =
      new JobType<>("html_of_site", Nothing.class, WAITS);

  public static final JobType<Nothing> OF_DOLLARS =
      new JobType<>("html_of_dollars", Nothing.class, WAITS);

  /** Its digest is the part of its address that texts are searched for. */
  public record ChangedFile(String digest) {}

  /** Their texts were rendered before the transaction that stored them. */
  public record SavedEntries(List<UUID> ids) {}

  private HtmlJobs() {}

  /** For a file that is added, changed or deleted. */
  public static Future<Void> addForFile(Tx tx, Media file) {
    String digest = MediaKey.ofUrl(file.url()).digest();
    NewJob job =
        OF_FILE.job("Update the entries that show " + file.name(), new ChangedFile(digest));
    return JobStore.add(tx, job.unlessWaiting(digest), tx.now());
  }

  /**
   * A file may have changed since the entries were rendered, and its own job cannot see what is not
   * committed yet. With this job after the commit, a save needs no lock on the files.
   */
  static Future<Void> addForEntries(Tx tx, List<UUID> ids) {
    return ids.isEmpty()
        ? succeededFuture()
        : JobStore.add(
            tx,
            OF_ENTRIES.job("Check the files of saved entries", new SavedEntries(ids)),
            tx.now());
  }

  public static Future<Void> addForSite(Sql sql, Instant now) {
    NewJob job = OF_SITE.job("Render outdated entries again", Nothing.NOTHING);
    return JobStore.add(sql, job.unlessWaiting("site").inLane("site"), now);
  }

  /** For when single dollars begin or cease to mark formulas. */
  public static Future<Void> addForDollars(Tx tx) {
    NewJob job = OF_DOLLARS.job("Render the entries with dollar signs again", Nothing.NOTHING);
    return JobStore.add(tx, job.unlessWaiting("dollars").inLane("dollars"), tx.now());
  }
}
