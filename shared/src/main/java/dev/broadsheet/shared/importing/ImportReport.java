package dev.broadsheet.shared.importing;

import dev.broadsheet.shared.json.Keyword;
import java.util.List;

/**
 * What an import did, or in a dry run would do.
 *
 * @param format such as {@code wordpress}
 * @param moreWarnings how many there were beyond those listed
 */
public record ImportReport(
    String format, List<Count> counts, List<Warning> warnings, int moreWarnings) {
  /** What became of a thing. */
  public enum Outcome implements Keyword {
    IMPORTED,
    UPDATED,
    SKIPPED,
    FAILED
  }

  /** The kind is such as {@code posts} or {@code comments}. The reason may be empty. */
  public record Count(String kind, Outcome outcome, String reason, long count) {}

  /** The place is a file, and a line where one is known. */
  public record Warning(String place, String message) {}
}
