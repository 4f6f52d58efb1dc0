package dev.broadsheet.api.render;

import dev.broadsheet.api.math.Formulas;
import dev.broadsheet.shared.domain.content.Cards;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Adds to the cards of a sanitised body what their source leaves to the server. */
final class CardFinisher {
  private static final Pattern PIXELS = Pattern.compile("[1-9]\\d{0,4}");

  private CardFinisher() {}

  static void finish(Element article) {
    article.select("figure." + Cards.MISSING).forEach(place -> place.empty().attr("hidden", true));
    article.select("." + Cards.EMBED + " > iframe").forEach(CardFinisher::keepShape);
    Formulas.typeset(article);
    TableOfContents.fill(article);
  }

  /** Unlike an image, an iframe does not take its shape from its width and height. */
  private static void keepShape(Element frame) {
    String width = frame.attr("width");
    String height = frame.attr("height");
    if (PIXELS.matcher(width).matches() && PIXELS.matcher(height).matches()) {
      frame.attr("style", "aspect-ratio:" + width + "/" + height);
    }
  }
}
