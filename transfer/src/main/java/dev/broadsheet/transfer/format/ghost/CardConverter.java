package dev.broadsheet.transfer.format.ghost;

import static java.util.stream.Collectors.joining;

import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.Markup;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Turns the cards that need Ghost's script or style into plain HTML. */
final class CardConverter {
  /**
   * The parts of a card that are Ghost's own controls and ornaments, and nothing of the writer's.
   */
  private static final String CONTROLS =
      ".kg-signup-card, .kg-video-overlay, .kg-video-player-container, .kg-audio-player, .kg-audio-thumbnail, .kg-bookmark-icon, .kg-toggle-card-icon, .kg-file-card-icon, .kg-before-after-card input";

  private CardConverter() {}

  /**
   * Removes what is dropped on purpose. The loss check compares this with the result of {@link
   * #simplified}.
   */
  static String withoutControls(String html, String place, ReportBuilder report) {
    if (!html.contains("kg-card")) {
      return html;
    }
    Element body = Markup.parse(html);
    body.select(".kg-signup-card")
        .forEach(card -> CardHtml.leaveOut("signup", "needs Ghost's members", place, report));
    body.select(CONTROLS).remove();
    Markup.replaceEach(
        body,
        ".kg-product-card-rating",
        rating -> CardHtml.stars(rating.select(".kg-product-card-rating-active").size()));
    return body.html();
  }

  static String simplified(String html) {
    if (!html.contains("kg-card")) {
      return html;
    }
    Element body = Markup.parse(html);
    Markup.replaceEach(
        body,
        ".kg-bookmark-card",
        card ->
            CardMarkup.bookmark(
                new CardMarkup.Page(
                    card.select("a").attr("href"),
                    card.select(".kg-bookmark-title").text(),
                    card.select(".kg-bookmark-description").text(),
                    texts(card, ".kg-bookmark-author, .kg-bookmark-publisher"),
                    card.select(".kg-bookmark-thumbnail img").attr("src")),
                caption(card)));
    Markup.replaceEach(
        body,
        ".kg-toggle-card",
        card ->
            CardHtml.toggle(
                card.select(".kg-toggle-heading-text").html(),
                card.select(".kg-toggle-content").html()));
    Markup.replaceEach(
        body,
        ".kg-audio-card",
        card ->
            Markup.figure(
                "",
                Markup.player("audio", card.select("audio").attr("src")),
                card.select(".kg-audio-title").html()));
    Markup.replaceEach(
        body,
        ".kg-video-card",
        card ->
            CardHtml.video(
                card.select("video").attr("src"),
                poster(card),
                card.select("video").hasAttr("loop"),
                caption(card)));
    Markup.replaceEach(
        body,
        ".kg-file-card",
        card ->
            CardMarkup.file(
                card.select("a").attr("href"),
                card.select(".kg-file-card-title").text(),
                texts(
                    card,
                    ".kg-file-card-caption, .kg-file-card-filename, .kg-file-card-filesize")));
    Markup.replaceEach(
        body,
        ".kg-gallery-card",
        card ->
            Markup.figure(
                "gallery",
                card.select("img").stream()
                    .map(image -> Markup.figure("", image.outerHtml(), ""))
                    .collect(joining()),
                caption(card)));
    Markup.replaceEach(
        body,
        ".kg-callout-card",
        card ->
            CardHtml.callout(
                card.className().replaceFirst("(?s).*kg-callout-card-(\\w+).*", "$1"),
                card.select(".kg-callout-emoji").html(),
                card.select(".kg-callout-text").html()));
    return body.html();
  }

  /** Older versions of Ghost have it only in the player's style. */
  private static String poster(Element card) {
    return Stream.of(
            card.attr("data-kg-custom-thumbnail"),
            card.attr("data-kg-thumbnail"),
            card.select("video").attr("style").replaceFirst("(?s).*?url\\('?([^')]*+).*|.*", "$1"))
        .filter(address -> !address.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String texts(Element card, String selector) {
    return String.join(" · ", card.select(selector).eachText());
  }

  private static String caption(Element card) {
    return card.select("figcaption").html();
  }
}
