package dev.broadsheet.transfer.format.ghost;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.broadsheet.api.render.Markdown;
import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.Markup;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** A card of a Lexical or a Mobiledoc document. The two name a card's fields alike. */
record EditorCard(String type, JsonNode fields, String place, ReportBuilder report) {
  String toHtml() {
    JsonNode visibility = fields.path("visibility");
    if (type.matches("email|email-cta")
        || visibility.path("emailOnly").asBoolean()
        || !visibility.path("showOnWeb").asBoolean(true)) {
      CardHtml.leaveOut(type, "was only in the email", place, report);
      return "";
    }
    String caption = html("caption");
    return switch (type) {
      // The post's visibility already covers a paywall.
      case "paywall" -> "";
      case "hr", "horizontalrule" -> "<hr>";
      case "html" -> html("html");
      case "markdown", "card-markdown" -> Markdown.toHtml(html("markdown"));
      case "code", "codeblock" -> code(caption);
      case "image" -> Markup.figure(size(), CardHtml.link(html("href"), image(fields)), caption);
      case "gallery" -> gallery(fields.path("images").valueStream());
      case "before-after" ->
          gallery(Stream.of(fields.path("beforeImage"), fields.path("afterImage")));
      case "embed" ->
          Markup.figure(
              "",
              Markup.frame(html("url"))
                  .orElseGet(
                      () ->
                          html("html").matches("(?s)\\s*<iframe[^<>]*>\\s*</iframe>\\s*")
                              ? html("html")
                              : html("html") + CardHtml.paragraph(CardHtml.link(html("url"), ""))),
              caption);
      case "bookmark" -> bookmark(caption);
      case "audio" -> Markup.figure("", Markup.player(type, html("src")), text("title") + caption);
      case "video" ->
          CardHtml.video(
              html("src"),
              html(html("customThumbnailSrc").isEmpty() ? "thumbnailSrc" : "customThumbnailSrc"),
              fields.path("loop").asBoolean(),
              caption);
      case "file" ->
          CardMarkup.file(
              html("src"), html("fileTitle"), joined(html("fileCaption"), html("fileName")));
      case "callout" ->
          CardHtml.callout(html("backgroundColor"), text("calloutEmoji"), html("calloutText"));
      case "toggle" -> CardHtml.toggle(html("heading"), html("content"));
      case "button" -> button("", "buttonUrl", "buttonText");
      case "header" ->
          picture("backgroundImageSrc")
              + heading("h2", "header")
              + CardHtml.paragraph(html("subheader"))
              + button("buttonEnabled", "buttonUrl", "buttonText");
      case "product" ->
          picture("productImageSrc")
              + heading("h4", "productTitle")
              + CardHtml.stars(
                  isOn("productRatingEnabled") ? fields.path("productStarRating").asInt() : 0)
              + CardHtml.paragraph(html("productDescription"))
              + button("productButtonEnabled", "productUrl", "productButton");
      case "call-to-action" ->
          CardHtml.paragraph(isOn("hasSponsorLabel") ? html("sponsorLabel") : "")
              + picture("imageUrl")
              + CardHtml.paragraph(html("textValue"))
              + button("showButton", "buttonUrl", "buttonText");
      case "signup", "transistor" -> {
        CardHtml.leaveOut(type, "needs Ghost's members", place, report);
        yield "";
      }
      default -> unknown();
    };
  }

  /**
   * An unknown card may have been private, so its text goes into the report and not into the post.
   */
  private String unknown() {
    String longest =
        fields
            .propertyStream()
            .filter(field -> !field.getKey().equals("type") && field.getValue().isTextual())
            .map(field -> Markup.text(field.getValue().asText()))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    report.skip("cards", type + " is not supported");
    report.warnSerious(
        place,
        "The card " + type + " was left out." + (longest.isEmpty() ? "" : " It held: …"),
        longest);
    return "";
  }

  private String size() {
    return Map.of("wide", Cards.WIDE, "full", Cards.FULL).getOrDefault(html("cardWidth"), "");
  }

  private String code(String caption) {
    String code = Markup.code(html("code"), html("language"));
    return caption.isBlank() ? code : Markup.figure("", code, caption);
  }

  private String bookmark(String caption) {
    EditorCard page = new EditorCard(type, fields.path("metadata"), place, report);
    return CardMarkup.bookmark(
        new CardMarkup.Page(
            html("url"),
            page.html("title"),
            page.html("description"),
            joined(page.html("publisher"), page.html("author")),
            page.html("thumbnail")),
        caption);
  }

  private String gallery(Stream<JsonNode> images) {
    return Markup.figure(
        "gallery",
        images
            .map(image -> new EditorCard("image", image, place, report).toHtml())
            .collect(joining()),
        html("caption"));
  }

  private static String image(JsonNode image) {
    String source = image.path("src").asText("");
    return source.isEmpty() ? "" : Markup.image(source, image.path("alt").asText(""));
  }

  private String picture(String field) {
    return html(field).isEmpty() ? "" : Markup.figure("", Markup.image(html(field), ""), "");
  }

  private String heading(String element, String field) {
    return html(field).isBlank() ? "" : "<" + element + ">" + html(field) + "</" + element + ">";
  }

  private String button(String enabled, String url, String label) {
    return isOn(enabled)
        ? CardMarkup.button(html(url), html(label), !html("alignment").equals("left"))
        : "";
  }

  private boolean isOn(String field) {
    return fields.path(field).asBoolean(true);
  }

  private static String joined(String... texts) {
    return Stream.of(texts).filter(text -> !text.isBlank()).collect(joining(" · "));
  }

  private String html(String field) {
    return fields.path(field).asText("");
  }

  private String text(String field) {
    return Escapes.html(html(field));
  }
}
