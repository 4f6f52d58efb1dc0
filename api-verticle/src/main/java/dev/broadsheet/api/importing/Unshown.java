package dev.broadsheet.api.importing;

import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.importing.source.Markup;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * What the sanitiser would change the meaning of: text that was hidden would show, and script would
 * vanish.
 */
final class Unshown {
  private static final Pattern SUSPECT =
      Pattern.compile(
          "(?i)<(?:script|form|object|embed)\\b|<\\w+\\s(?:[^<>]*\\s)?hidden[\\s=>]|display\\s*:\\s*none|visibility\\s*:\\s*hidden");
  private static final String HIDDEN =
      "[hidden], [style~=(?i)display\\s*:\\s*none|visibility\\s*:\\s*hidden]";

  private Unshown() {}

  /**
   * Gives the HTML without its hidden text, and warns of each kind of thing that readers will not
   * get.
   */
  static String remove(String html, String place, Findings findings) {
    if (Stream.of("<script", "<form", "<object", "<embed", "hidden", "none")
            .noneMatch(html::contains)
        || !SUSPECT.matcher(html).find()) {
      return html;
    }
    Element body = Markup.parse(html);
    body.select("script, form, object, embed")
        .forEach(
            element ->
                findings.warn(
                    place,
                    "A <"
                        + element.normalName()
                        + "> "
                        + element.attr("src")
                        + " stays in the source, and is not shown."));
    List<Element> hidden = body.select(HIDDEN).stream().filter(Element::hasText).toList();
    hidden.forEach(
        element -> findings.warn(place, "Text that was hidden was left out: " + element.text()));
    hidden.forEach(Element::remove);
    return hidden.isEmpty() ? html : body.html();
  }
}
