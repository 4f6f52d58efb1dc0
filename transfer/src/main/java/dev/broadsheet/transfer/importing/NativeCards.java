package dev.broadsheet.transfer.importing;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.transfer.source.Markup;
import org.jsoup.nodes.Element;

/**
 * Rewrites other editors' blocks as this site's cards. A body without any stays as it was written.
 */
final class NativeCards {
  private NativeCards() {}

  static String of(String html) {
    if (!Markup.hasAny(
        html,
        "<figure",
        "<iframe",
        "<video",
        "<audio",
        "<math",
        "wp-block-",
        "kg-",
        "data-fn",
        "pre-wrap")) {
      return html;
    }
    Element body = Markup.parse(html);
    String before = body.html();
    removeLexicalMarkup(body);
    BlockCards.convert(body);
    MediaCards.convert(body);
    String after = body.html();
    return after.equals(before) ? html : after;
  }

  /** Ghost's editor leaves this around every piece of a card's text. */
  private static void removeLexicalMarkup(Element body) {
    for (Element piece :
        body.select("[style~=^white-space: ?pre-wrap;?$]:not(pre, pre *, p, div)")) {
      piece.removeAttr("style").removeClass("italic");
      if (piece.attributesSize() == 0 && (piece.nameIs("span") || piece.is("b > strong, i > em"))) {
        piece.unwrap();
      }
    }
    body.select("figcaption > p:only-child").unwrap();
    body.select(":is(figcaption, details, ." + Cards.CALLOUT + ") p[dir=ltr]").removeAttr("dir");
  }
}
