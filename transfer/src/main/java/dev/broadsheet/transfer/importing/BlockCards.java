package dev.broadsheet.transfer.importing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.Markup;
import org.jsoup.nodes.Element;

/** Makes cards of the blocks of WordPress, and of Ghost's cards that need no script. */
final class BlockCards {
  private BlockCards() {}

  static void convert(Element body) {
    Markup.replaceEach(
        body,
        ".wp-block-gallery:has(img):not(.wp-block-gallery .wp-block-gallery)",
        BlockCards::gallery);
    Markup.replaceEach(body, "div.wp-block-file:has(a[href])", BlockCards::file);
    Markup.replaceEach(
        body, "div.wp-block-button:has(a), div.kg-button-card:has(a)", BlockCards::button);
    Markup.replaceEach(
        body, "figure.wp-block-embed:has(> a):not(:has(iframe))", BlockCards::bookmark);
    Markup.replaceEach(
        body, ".wp-block-pullquote, blockquote.kg-blockquote-alt", BlockCards::pullQuote);
    Markup.replaceEach(body, "math:has(annotation[encoding*=tex])", BlockCards::formula);
    Markup.replaceEach(
        body,
        "nav.wp-block-table-of-contents",
        list -> "<div class=\"" + Cards.CONTENTS + "\"></div>");
    body.select("div.wp-block-buttons, div.wp-block-image, div.wp-block-math").unwrap();
    body.select(
            "details.wp-block-details, figure.wp-block-table, table.has-fixed-layout, figure.kg-code-card")
        .removeAttr("class");
    for (Element mark : body.select("sup.fn[data-fn]")) {
      mark.clearAttributes().addClass("footnote-ref");
    }
  }

  private static String gallery(Element gallery) {
    String columns =
        gallery.classNames().stream()
            .filter(name -> name.matches("columns-\\d"))
            .map(name -> " " + name)
            .findFirst()
            .orElse("");
    String tiles =
        gallery.select("img").stream().map(image -> tile(gallery, image)).collect(joining());
    return Markup.figure(Cards.GALLERY + columns, tiles, gallery.select("> figcaption").html());
  }

  private static String tile(Element gallery, Element image) {
    Element figure = image.closest("figure");
    Element link = image.closest("a");
    return Markup.figure(
        "",
        (link == null ? image : link).outerHtml(),
        figure == null || figure.equals(gallery) ? "" : figure.select("figcaption").html());
  }

  /** Its second link is a button with the same address. */
  private static String file(Element block) {
    Element link = block.expectFirst("a[href]");
    return CardMarkup.file(link.attr("href"), link.text(), "");
  }

  private static String button(Element block) {
    Element link = block.expectFirst("a");
    boolean centred =
        block.closest(".is-content-justification-center, .aligncenter, .kg-align-center") != null;
    return CardMarkup.button(link.attr("href"), link.text(), centred);
  }

  /** The export has only the address of what is embedded, and no host is asked for more. */
  private static String bookmark(Element block) {
    String url = block.expectFirst("> a").attr("href");
    return CardMarkup.bookmark(
        new CardMarkup.Page(url, url, "", ParsedLink.of(url).host(), ""),
        block.select("> figcaption").html());
  }

  private static String pullQuote(Element block) {
    Element quote = requireNonNullElse(block.selectFirst("blockquote"), block);
    String speaker = quote.select("> cite").remove().html();
    return CardMarkup.pullQuote(quote.html().strip(), speaker);
  }

  private static String formula(Element math) {
    return CardMarkup.math(
        math.expectFirst("annotation[encoding*=tex]").wholeText(),
        math.attr("display").equals("block"));
  }
}
