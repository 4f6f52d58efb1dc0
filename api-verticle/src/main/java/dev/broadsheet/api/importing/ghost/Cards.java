package dev.broadsheet.api.importing.ghost;

import static java.util.stream.Collectors.joining;

import dev.broadsheet.api.importing.source.Markup;
import dev.broadsheet.shared.text.Escapes;
import java.util.function.Function;
import org.jsoup.nodes.Element;

/** Turns the cards that need Ghost's script or style into plain HTML. */
final class Cards {
  private Cards() {}

  static String simplified(String html) {
    if (!html.contains("kg-card")) {
      return html;
    }
    Element body = Markup.parse(html);
    body.select(
            ".kg-signup-card, .kg-video-overlay, .kg-video-player-container, .kg-product-card-rating")
        .remove();
    replace(
        body,
        ".kg-bookmark-card",
        card ->
            "<blockquote><p>"
                + Markup.link(
                    card.select("a").attr("href"), card.select(".kg-bookmark-title").text())
                + "</p><p>"
                + card.select(".kg-bookmark-description").html()
                + "</p></blockquote>"
                + (caption(card).isEmpty() ? "" : "<p>" + caption(card) + "</p>"));
    replace(
        body,
        ".kg-toggle-card",
        card ->
            "<details><summary>"
                + Escapes.html(card.select(".kg-toggle-heading-text").text())
                + "</summary>"
                + card.select(".kg-toggle-content").html()
                + "</details>");
    replace(
        body,
        ".kg-audio-card",
        card ->
            Markup.figure(
                "",
                Markup.player("audio", card.select("audio").attr("src")),
                card.select(".kg-audio-title").html()));
    replace(
        body,
        ".kg-video-card",
        card ->
            Markup.figure(
                "", Markup.player("video", card.select("video").attr("src")), caption(card)));
    replace(
        body,
        ".kg-file-card",
        card ->
            "<p>"
                + Markup.link(
                    card.select("a").attr("href"), card.select(".kg-file-card-title").text())
                + " "
                + card.select(".kg-file-card-caption").html()
                + "</p>");
    replace(
        body,
        ".kg-gallery-card",
        card ->
            Markup.figure(
                "gallery",
                card.select("img").stream()
                    .map(image -> Markup.figure("", image.outerHtml(), ""))
                    .collect(joining()),
                caption(card)));
    replace(
        body,
        ".kg-callout-card",
        card ->
            "<blockquote>"
                + card.select(".kg-callout-emoji").html()
                + " "
                + card.select(".kg-callout-text").html()
                + "</blockquote>");
    return body.html();
  }

  private static String caption(Element card) {
    return card.select("figcaption").html();
  }

  private static void replace(Element body, String selector, Function<Element, String> plain) {
    body.select(selector).forEach(card -> card.before(plain.apply(card)).remove());
  }
}
