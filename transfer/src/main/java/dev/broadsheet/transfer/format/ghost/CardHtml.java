package dev.broadsheet.transfer.format.ghost;

import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.Markup;
import java.util.Map;
import java.util.regex.Matcher;

/**
 * The plain HTML for each kind of card, whether it comes as Ghost's HTML or in an editor's
 * document. Text arguments are HTML.
 */
final class CardHtml {
  private CardHtml() {}

  static String toggle(String heading, String content) {
    return "<details><summary>"
        + Escapes.html(Markup.text(heading))
        + "</summary>"
        + content
        + "</details>";
  }

  static String callout(String colour, String emoji, String text) {
    String tone =
        Map.of("blue", "info", "green", "tip", "yellow", "warning", "red", "danger")
            .getOrDefault(colour, "");
    String blocks = paragraph(text);
    String content =
        emoji.isBlank()
            ? blocks
            : blocks.startsWith("<p")
                ? blocks.replaceFirst(">", ">" + Matcher.quoteReplacement(emoji) + " ")
                : paragraph(emoji) + blocks;
    return CardMarkup.callout(tone, content);
  }

  static String video(String source, String poster, boolean loop, String caption) {
    String settings =
        (poster.isEmpty() ? "" : " poster=\"" + Escapes.html(poster) + "\"")
            + (loop ? " loop" : "");
    return Markup.figure(
        "",
        "<video" + settings + Markup.player("video", source).substring("<video".length()),
        caption);
  }

  /** Without a URL, returns only the label. */
  static String link(String url, String label) {
    return url.isEmpty()
        ? label
        : "<a href=\""
            + Escapes.html(url)
            + "\">"
            + (label.isBlank() ? Escapes.html(url) : label)
            + "</a>";
  }

  /** Some of a card's texts come in a paragraph of their own. */
  static String paragraph(String html) {
    return html.isBlank() || html.matches("(?s)\\s*<(?:p|[uo]l)[\\s>].*")
        ? html.strip()
        : "<p>" + html.strip() + "</p>";
  }

  static String stars(int count) {
    return paragraph("★".repeat(Math.max(0, Math.min(5, count))));
  }

  static void leaveOut(String card, String reason, String place, ReportBuilder report) {
    report.skip("cards", card + " " + reason);
    report.warn(place, "The card " + card + " was left out, since it " + reason + ".");
  }
}
