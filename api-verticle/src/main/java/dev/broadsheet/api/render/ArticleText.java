package dev.broadsheet.api.render;

import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/**
 * Extracts the text of a sanitised body. It skips unwanted elements, since removing one takes time
 * for each of its siblings.
 */
final class ArticleText {
  private static final int OPENING_LENGTH = 220;
  private static final int WORDS_PER_MINUTE = 240;

  private static final Set<Character.UnicodeScript> UNSPACED =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA);
  private static final Set<String> NOT_RUNNING_TEXT =
      Set.of("h1", "h2", "h3", "h4", "h5", "h6", "pre", "table", "figure", "audio", "video");

  private ArticleText() {}

  /** All of the text on one line, each part once, and without the marks of footnotes. */
  static String plain(Element article) {
    return collect(article, ArticleText::isNoText, Integer.MAX_VALUE);
  }

  /** The first words of the running text. */
  static String opening(Element article) {
    String text =
        collect(article, element -> isNoText(element) || isApart(element), OPENING_LENGTH * 3);
    String cut = SingleLine.cut(text, OPENING_LENGTH);
    if (cut.length() == text.length()) {
      return text;
    }
    int space = cut.lastIndexOf(' ');
    return (space > cut.length() / 2 ? cut.substring(0, space) : cut) + "…";
  }

  /** Scripts without spaces are counted by the character, at about two to a word. */
  static int readingMinutes(String line) {
    double words = 0;
    boolean inWord = false;
    for (int i = 0; i < line.length(); i++) {
      char character = line.charAt(i);
      boolean unspaced =
          character >= 0x2E80 && UNSPACED.contains(Character.UnicodeScript.of(line.codePointAt(i)));
      words += unspaced ? 0.5 : character != ' ' && !inWord ? 1 : 0;
      inWord = !unspaced && character != ' ';
    }
    return (int) Math.max(1, Math.round(words / WORDS_PER_MINUTE));
  }

  private static boolean isNoText(Element element) {
    return element.nameIs("annotation")
        || (element.nameIs("small")
            && element.parent() != null
            && element.parent().hasClass(Cards.FAULT))
        || element.hasClass("footnote-ref")
        || element.hasClass("footnote-backref")
        || element.hasClass(Cards.CONTENTS);
  }

  private static boolean isApart(Element element) {
    return NOT_RUNNING_TEXT.contains(element.normalName())
        || element.hasClass("footnotes")
        || element.hasClass(Cards.BUTTON)
        || element.hasClass(Cards.FILE)
        || (element.nameIs("div") && element.hasClass(Cards.MATH));
  }

  /** Stops after the piece of text that reaches the wanted length. */
  private static String collect(Element article, Predicate<Element> skipped, int wanted) {
    StringBuilder text = new StringBuilder();
    article.filter(
        new NodeFilter() {
          @Override
          public FilterResult head(Node node, int depth) {
            if (node instanceof TextNode piece) {
              for (char character : piece.getWholeText().toCharArray()) {
                append(text, character);
              }
            }
            tail(node, depth);
            if (node instanceof Element element && skipped.test(element)) {
              return FilterResult.SKIP_ENTIRELY;
            }
            return text.length() < wanted ? FilterResult.CONTINUE : FilterResult.STOP;
          }

          @Override
          public FilterResult tail(Node node, int depth) {
            if (node instanceof Element element && separatesWords(element)) {
              append(text, ' ');
            }
            return FilterResult.CONTINUE;
          }
        });
    return SingleLine.of(text.toString());
  }

  private static boolean separatesWords(Element element) {
    return element.nameIs("br")
        || (element.isBlock() && !element.tag().namespace().equals(Parser.NamespaceMathml));
  }

  /** Spaces of any kind become one, and zero-width spaces and soft hyphens are left out. */
  private static void append(StringBuilder text, char character) {
    if (character > ' ' && character != '\u00A0') {
      if (character != '\u200B' && character != '\u00AD') {
        text.append(character);
      }
    } else if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
      text.append(' ');
    }
  }
}
