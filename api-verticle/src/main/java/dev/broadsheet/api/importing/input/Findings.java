package dev.broadsheet.api.importing.input;

import dev.broadsheet.shared.importing.ImportReport;
import dev.broadsheet.shared.text.Line;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gathers what an import has to say. A file is read more than once, so a warning counts only the
 * first time.
 */
public final class Findings {
  private static final int MAX_WARNINGS = 2000;
  private static final int MAX_COUNTS = 500;
  private static final int MAX_LENGTH = 600;

  private final Map<ImportReport.Count, Long> counts = new LinkedHashMap<>();
  private final Set<ImportReport.Warning> warnings = new LinkedHashSet<>();
  private final Set<Integer> beyond = new HashSet<>();

  public synchronized void count(
      String kind, ImportReport.Outcome outcome, String reason, long number) {
    ImportReport.Count line = new ImportReport.Count(plain(kind), outcome, plain(reason), 0);
    if (number > 0) {
      counts.merge(
          counts.size() < MAX_COUNTS
                  || counts.containsKey(line)
                  || outcome != ImportReport.Outcome.SKIPPED
              ? line
              : new ImportReport.Count("other things", outcome, "", 0),
          number,
          Long::sum);
    }
  }

  public void skip(String kind, String reason) {
    count(kind, ImportReport.Outcome.SKIPPED, reason, 1);
  }

  public void fail(String kind, String place, String message) {
    count(kind, ImportReport.Outcome.FAILED, "see the warnings", 1);
    note(place, message + " It was not imported.", true);
  }

  public void warn(String place, String message) {
    note(place, message, false);
  }

  /** A failure is listed however many warnings there are. */
  private synchronized void note(String place, String message, boolean failure) {
    ImportReport.Warning warning = new ImportReport.Warning(plain(place), plain(message));
    if (warnings.size() < (failure ? 2 * MAX_WARNINGS : MAX_WARNINGS)) {
      warnings.add(warning);
    } else if (!warnings.contains(warning)) {
      beyond.add(warning.hashCode());
    }
  }

  private static String plain(String text) {
    return Line.cut(Line.of(text), MAX_LENGTH);
  }

  public synchronized ImportReport report(String format) {
    List<String> first = List.of("posts", "pages", "authors", "tags", "media", "redirects");
    List<ImportReport.Count> lines =
        counts.entrySet().stream()
            .map(
                line ->
                    new ImportReport.Count(
                        line.getKey().kind(),
                        line.getKey().outcome(),
                        line.getKey().reason(),
                        line.getValue()))
            .sorted(
                Comparator.comparing(
                        (ImportReport.Count line) ->
                            first.contains(line.kind()) ? first.indexOf(line.kind()) : first.size())
                    .thenComparing(ImportReport.Count::kind)
                    .thenComparing(ImportReport.Count::outcome)
                    .thenComparing(ImportReport.Count::reason))
            .toList();
    return new ImportReport(format, lines, List.copyOf(warnings), beyond.size());
  }
}
