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
import java.util.stream.Stream;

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
  private final Set<ImportReport.Warning> weighty = new LinkedHashSet<>();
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
    stress(place, message + " It was not imported.");
  }

  public void warn(String place, String message) {
    note(warnings, place, message);
  }

  /** A warning that is listed ahead of the others, however many they are. */
  public void stress(String place, String message) {
    note(weighty, place, message);
  }

  private synchronized void note(Set<ImportReport.Warning> kind, String place, String message) {
    ImportReport.Warning warning = new ImportReport.Warning(plain(place), plain(message));
    if (kind.size() < MAX_WARNINGS) {
      kind.add(warning);
    } else if (!kind.contains(warning)) {
      beyond.add(warning.hashCode());
    }
  }

  private static String plain(String text) {
    return Line.cut(Line.of(text), MAX_LENGTH);
  }

  public synchronized ImportReport report(String format) {
    List<String> first =
        List.of(
            "posts",
            "pages",
            "authors",
            "tags",
            "media",
            "redirects",
            "comments",
            "members",
            "menu items");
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
    return new ImportReport(
        format, lines, Stream.concat(weighty.stream(), warnings.stream()).toList(), beyond.size());
  }
}
