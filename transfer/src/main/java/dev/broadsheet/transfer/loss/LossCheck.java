package dev.broadsheet.transfer.loss;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.transfer.input.ReportBuilder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Warns of the words and pictures that went into an import and did not come out, whatever the
 * cause.
 *
 * @param embedHosts those whose frames the site shows
 */
public record LossCheck(ReportBuilder report, List<String> embedHosts) {
  private static final int SAMPLE_LENGTH = 120;
  private static final Pattern FRAME = Pattern.compile("<iframe src=\"https?://([^/?#\"]*)");

  /** Checks a format's conversion of a body. Both texts are in the given format. */
  public void converted(String place, Format format, String original, String converted) {
    if (!original.isEmpty() && !original.equals(converted)) {
      compare(
          place,
          TextInventory.of(format, original),
          TextInventory.of(format, converted),
          "could not be converted, and is missing");
    }
  }

  /** Checks the rendering and sanitising of a body. */
  public void rendered(String place, Format format, String body, String html) {
    if (format != Format.HTML || !body.equals(html)) {
      TextInventory before = TextInventory.of(format, body);
      TextInventory after = TextInventory.of(Format.HTML, html);
      String outcome = "is in the source, but readers do not see it";
      compare(place, before, after, outcome);
      compare(place, before.unusualLinks(), after.unusualLinks(), "A link " + outcome);
    }
    if (html.contains(Cards.FAULT + "\"")) {
      report.warn(place, "A formula cannot be typeset. Readers see its source and the fault.");
    }
    FRAME
        .matcher(html)
        .results()
        .map(frame -> SingleLine.key(frame.group(1)))
        .filter(host -> !embedHosts.contains(host))
        .forEach(
            host ->
                report.warnSerious(
                    place,
                    "A frame from … is not shown until you add its host to the embeds in Settings.",
                    host));
  }

  private void compare(String place, TextInventory before, TextInventory after, String outcome) {
    LostWords.between(before.words(), after.words())
        .ifPresent(
            lost ->
                report.warnSerious(
                    place,
                    "Some text " + outcome + ": …",
                    "\""
                        + SingleLine.cut(lost.sample(), SAMPLE_LENGTH)
                        + "\" ("
                        + SingleLine.counted(lost.count(), "word", "words")
                        + ")"));
    compare(place, before.pictures(), after.pictures(), "A picture " + outcome);
    compare(place, before.players(), after.players(), "A player or frame " + outcome);
  }

  /** Compares counts, since URLs may have been rewritten. */
  private void compare(String place, List<String> before, List<String> after, String message) {
    Set<String> kept = Set.copyOf(after);
    int lost = Set.copyOf(before).size() - kept.size();
    if (lost > 0 && after.size() < before.size()) {
      String sample =
          before.stream().filter(address -> !kept.contains(address)).findFirst().orElseThrow();
      report.warnSerious(
          place,
          message + ": …",
          SingleLine.cut(sample, SAMPLE_LENGTH) + (lost > 1 ? " and " + (lost - 1) + " more" : ""));
    }
  }
}
