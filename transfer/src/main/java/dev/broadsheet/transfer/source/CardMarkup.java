package dev.broadsheet.transfer.source;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.embed.Player;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.shared.domain.text.SingleLine;

/**
 * Cards as the editor writes them, so that it opens them as cards. A caption and a content are
 * HTML, and the other arguments are text.
 */
public final class CardMarkup {
  private CardMarkup() {}

  /** What a bookmark shows. Any of it but the address may be empty. */
  public record Page(
      String url, String title, String description, String publisher, String image) {}

  public static String bookmark(Page page, String caption) {
    return Markup.figure(
        Cards.BOOKMARK,
        "<p>"
            + Markup.link(page.url(), page.title())
            + "</p>"
            + optional("<p>", page.description(), "</p>")
            + optional("<p><small>", page.publisher(), "</small></p>")
            + (page.image().isEmpty() ? "" : Markup.image(page.image(), "")),
        caption);
  }

  /** A player with a width keeps its shape, and one without fills the column. */
  public static String embed(Player player, String title, String caption) {
    String name =
        title.isBlank() ? ParsedLink.of(Player.pageOf(player.url())).host() : SingleLine.of(title);
    return Markup.figure(
        Cards.EMBED,
        "<iframe src=\"%s\" title=\"%s\"%s height=\"%d\"></iframe><p>%s</p>"
            .formatted(
                Escapes.html(player.url()),
                Escapes.html(name),
                player.width() == 0 ? "" : " width=\"" + player.width() + "\"",
                player.height(),
                Markup.link(Player.pageOf(player.url()), name)),
        caption);
  }

  public static String file(String url, String title, String details) {
    return "<p class=\""
        + Cards.FILE
        + "\">"
        + Markup.link(url, title)
        + optional(" <small>", details, "</small>")
        + "</p>";
  }

  public static String button(String url, String label, boolean centred) {
    return url.isEmpty()
        ? optional("<p>", label, "</p>")
        : "<p class=\""
            + Cards.BUTTON
            + (centred ? "" : " card-start")
            + "\">"
            + Markup.link(url, label)
            + "</p>";
  }

  /** The tone is {@code info}, {@code tip}, {@code warning}, {@code danger} or empty. */
  public static String callout(String tone, String content) {
    return "<div class=\""
        + Cards.CALLOUT
        + (tone.isEmpty() ? "" : " card-" + tone)
        + "\">"
        + content
        + "</div>";
  }

  public static String pullQuote(String content, String speaker) {
    return Markup.figure(Cards.QUOTE, "<blockquote>" + content + "</blockquote>", speaker);
  }

  public static String math(String tex, boolean display) {
    String tag = display ? "div" : "span";
    return "<"
        + tag
        + " class=\""
        + Cards.MATH
        + "\">"
        + Escapes.html(tex.strip())
        + "</"
        + tag
        + ">";
  }

  private static String optional(String before, String text, String after) {
    return text.isBlank() ? "" : before + Escapes.html(SingleLine.of(text)) + after;
  }
}
