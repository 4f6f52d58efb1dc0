package dev.broadsheet.transfer.format.markdown.dialect;

import dev.broadsheet.shared.domain.content.Cards;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Formulas in the HTML blocks of a Markdown text. A script on the old site found them there, but
 * Markdown does not, so they are written as cards.
 */
final class HtmlBlockFormulas {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?:\\A|\\n\\r?\\n) {0,3}</?(?:"
              + "(?:p|div|table|tbody|t[rdh]|[ou]l|li|center|figure|figcaption|details|blockquote|h\\d)[\\s>]"
              // Any other tag begins one if it has a line to itself.
              + "|(?!script|style)[a-z]++(?: [^<>\\n]*+)?>(?=\\r?\\n))");
  private static final Pattern END = Pattern.compile("\\n[ \\t\\r]*+\\n|\\z");
  private static final Pattern TAG =
      Pattern.compile("</?[a-zA-Z][\\w-]*+(?:\\s++[\\w-]++=[^<>]*+)?>");

  /**
   * They keep their meaning as entities, also where a later step has the block read as Markdown.
   */
  private static final Pattern MARKUP = Pattern.compile("[\\\\_*\\[<$`~]");

  private HtmlBlockFormulas() {}

  /** The places in such blocks that are outside of tags. */
  static BitSet textOfBlocks(String text) {
    BitSet places = new BitSet();
    Matcher block = BLOCK.matcher(text);
    Matcher end = END.matcher(text);
    for (int from = 0; block.find(from) && end.find(block.end() - 1); from = end.start()) {
      places.set(block.start(), end.start());
      TAG.matcher(text)
          .region(block.start(), end.start())
          .results()
          .forEach(tag -> places.clear(tag.start(), tag.end()));
    }
    return places;
  }

  /** For a formula between this site's marks. */
  static String card(String marked) {
    String tex = marked.substring(2, marked.length() - 2);
    String tag = tex.contains("\n") || tex.contains("\\begin") ? "div" : "span";
    String escaped =
        MARKUP.matcher(tex.strip()).replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
    return "<" + tag + " class=\"" + Cards.MATH + "\">" + escaped + "</" + tag + ">";
  }
}
