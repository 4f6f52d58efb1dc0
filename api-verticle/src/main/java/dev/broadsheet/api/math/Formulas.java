package dev.broadsheet.api.math;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * Typesets the math cards of one sanitised body. Each gets MathML with its TeX as an annotation, or
 * else its TeX and what is wrong with it.
 */
public final class Formulas {
  /** Different ones in one text. Each new one takes some milliseconds. */
  private static final int MAX_FORMULAS = 500;

  /** Macros can make much of little. */
  private static final int MAX_MATHML = 200_000;

  private static final int MAX_MATHML_OF_A_TEXT = 6_000_000;

  /**
   * Of the engine's work on a text. The formulas that it leaves over are typeset at a later save.
   */
  private static final Duration TIME_LIMIT = Duration.ofMinutes(1);

  private static final int MAX_FAULT_LENGTH = 200;
  private static final String CARDS = ":is(span, div)." + Cards.MATH;

  /** Temml makes no others. The check is there in case a later version does. */
  private static final Pattern ELEMENT =
      Pattern.compile("math|semantics|annotation|none|span|m(?!ap|ark|arquee|eta|enu|ain)[a-z]+");

  private static final Pattern UNSAFE_ATTRIBUTE = Pattern.compile("on.*|.*href|src.*|id|.*url.*");

  private final Set<TexEngine.Request> seen = new HashSet<>();
  private final Macros macros = new Macros();
  private long nanosUsed;
  private boolean engineBroke;
  private int length;

  /** A formula that could not be typeset. */
  public record Fault(String tex, String cause) {}

  private Formulas() {}

  public static void typeset(Element article) {
    Formulas formulas = new Formulas();
    // A card inside another has left the article when its turn comes.
    article.select(CARDS).stream()
        .filter(card -> card.ownerDocument() != null)
        .forEach(formulas::fill);
  }

  /** Turns typeset cards back into their source. */
  public static void asSource(Element article) {
    for (Element card : article.select(CARDS)) {
      Element tex = card.selectFirst("annotation, code");
      card.removeClass(Cards.FAULT).text(tex == null ? card.wholeText() : tex.wholeText());
    }
  }

  public static List<Fault> faults(Element typeset) {
    return typeset.select(CARDS + "." + Cards.FAULT).stream()
        .map(card -> new Fault(card.select("code").text(), card.select("small").text()))
        .toList();
  }

  private void fill(Element card) {
    String tex = card.wholeText().strip();
    card.empty().removeClass(Cards.FAULT);
    if (tex.isEmpty()) {
      return;
    }
    TexEngine.Result result =
        result(new TexEngine.Request(macros.complete(tex), card.nameIs("div")));
    if (result.fault().isEmpty()) {
      // A browser copies this attribute, and not the annotation.
      card.appendChild(parse(result.mathml()).attr("alttext", tex));
      card.select("annotation").forEach(annotation -> annotation.text(tex));
      if (card.nameIs("div")) {
        // A long formula scrolls. Without a tabindex, Safari cannot scroll it by keyboard.
        card.attr("tabindex", "0");
      }
    } else {
      card.addClass(Cards.FAULT).appendElement("code").text(tex);
      card.appendText(" ").appendElement("small").text(readable(result.fault()));
    }
  }

  private TexEngine.Result result(TexEngine.Request formula) {
    if (formula.tex().length() > Formula.MAX_LENGTH) {
      return fault("It has more than " + Formula.MAX_LENGTH + " characters, with its macros.");
    }
    boolean exhausted = engineBroke || nanosUsed > TIME_LIMIT.toNanos();
    if (!seen.contains(formula) && (exhausted || seen.size() == MAX_FORMULAS)) {
      return fault(
          exhausted
              ? "The formulas before it took too much time or memory."
              : "The text has more than " + MAX_FORMULAS + " different formulas.");
    }
    seen.add(formula);
    TexEngine.Result result = Typesetter.SHARED.typeset(formula, nanos -> nanosUsed += nanos);
    engineBroke |= result.equals(Typesetter.TOO_HARD);
    if (result.mathml().length() > Math.min(MAX_MATHML, MAX_MATHML_OF_A_TEXT - length)) {
      return fault("It makes too much markup.");
    }
    length += result.mathml().length();
    return result;
  }

  private static TexEngine.Result fault(String cause) {
    return new TexEngine.Result("", cause);
  }

  /** Temml's message goes on with a piece of the formula, which is shown whole anyway. */
  private static String readable(String fault) {
    String cause = fault.replaceFirst("(?s)(?: at position \\d+| at end of input): .*", "");
    return SingleLine.cut(SingleLine.of(cause), MAX_FAULT_LENGTH);
  }

  private static Element parse(String mathml) {
    Element math = Jsoup.parseBodyFragment(mathml).body().child(0);
    for (Element element : math.getAllElements()) {
      if (!ELEMENT.matcher(element.normalName()).matches()) {
        element.clearAttributes().tagName("mrow");
      }
      element.attributes().asList().stream()
          .filter(attribute -> UNSAFE_ATTRIBUTE.matcher(attribute.getKey()).matches())
          .forEach(attribute -> element.removeAttr(attribute.getKey()));
    }
    return math;
  }
}
