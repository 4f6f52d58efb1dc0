package dev.broadsheet.transfer.source;

import dev.broadsheet.api.render.MentionedTags;
import dev.broadsheet.shared.domain.embed.Player;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The HTML that all formats' galleries, captions and players become. */
public final class Markup {
  private Markup() {}

  /** Puts the function's HTML in the place of each element that the selector finds. */
  public static void replaceEach(Element body, String selector, Function<Element, String> html) {
    body.select(selector).forEach(found -> found.before(html.apply(found)).remove());
  }

  /** The text of what may hold tags and entities, as one line. */
  public static String text(String html) {
    return SingleLine.of(
        html.indexOf('<') < 0 && html.indexOf('&') < 0 ? html : parse(html).text());
  }

  public static String image(String link, String alt) {
    return "<img src=\"" + Escapes.html(link) + "\" alt=\"" + Escapes.html(alt) + "\">";
  }

  /** The content and the caption are HTML. */
  public static String figure(String cssClass, String content, String caption) {
    return "<figure"
        + (cssClass.isEmpty() ? "" : " class=\"" + Escapes.html(cssClass) + "\"")
        + ">"
        + content
        + (caption.isBlank() ? "" : "<figcaption>" + caption.strip() + "</figcaption>")
        + "</figure>";
  }

  public static String link(String url, String label) {
    return "<a href=\""
        + Escapes.html(url)
        + "\">"
        + Escapes.html(label.isBlank() ? url : label)
        + "</a>";
  }

  public static String code(String code, String language) {
    return "<pre><code"
        + (language.isEmpty() ? "" : " class=\"language-" + Escapes.html(language) + "\"")
        + ">"
        + Escapes.html(code)
        + "</code></pre>";
  }

  /** The element is {@code audio} or {@code video}. */
  public static String player(String element, String link) {
    return "<"
        + element
        + " controls preload=\"metadata\" src=\""
        + Escapes.html(link)
        + "\"></"
        + element
        + ">";
  }

  /** A player for the hosts that a new site allows, and a link for any other. No host is asked. */
  public static String embed(String url) {
    return frame(url).orElseGet(() -> link(url, url));
  }

  /** The player of a video on YouTube or Vimeo. */
  public static Optional<String> frame(String url) {
    return Player.ofKnownSite(url).map(player -> "<iframe src=\"" + player.url() + "\"></iframe>");
  }

  /** Parses HTML that will be written again without reformatting. */
  public static Element parse(String html) {
    Document document = Jsoup.parseBodyFragment(MentionedTags.escape(html));
    document.outputSettings().prettyPrint(false);
    return document.body();
  }

  /**
   * Whether the text contains any of the marks, ignoring case. It is a cheap test before a costly
   * pattern.
   */
  public static boolean hasAny(String text, String... marks) {
    return Stream.of(marks).anyMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  /** Replaces each match by exactly what the function gives. */
  public static String replace(
      Pattern pattern, String text, Function<MatchResult, String> replacement) {
    return pattern
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
  }
}
