package dev.broadsheet.transfer.format.markdown.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.content.Format;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives formulas the marks that this site reads, and keeps the other steps out of their TeX. */
final class Formulas {
  private static final Pattern FORMULA =
      Pattern.compile(
          String.join(
              "|",
              "\\$\\$(?:[^$\\n]++|\\n(?![ \\t]*\\n)){1,200}+\\$\\$",
              "(?m:^\\$\\$[ \\t]*\\n(?<spaced>[^$]{1,5000}?)\\n\\$\\$[ \\t]*$)",
              // Written so for a Markdown that would else eat the backslashes.
              "\\\\\\\\\\((?<escaped>[^\\n]{1,500}?)\\\\\\\\\\)",
              "\\\\\\\\\\[(?<escapedDisplay>[^$]{1,2000}?)\\\\\\\\]",
              "\\\\\\((?<inline>[^\\n]{1,500}?)\\\\\\)",
              "\\\\\\[(?=[^\\]]{0,500}[\\\\^_=][^\\]])(?<display>[^$]{1,2000}?)\\\\]",
              "(?m:^(?<environment>\\\\begin\\{(?<name>\\w+\\*?)}[^$]{1,5000}?\\\\end\\{\\k<name>}))",
              "(?<![\\w$\\\\])\\$(?<dollars>[^\\s$][^$\\n]{0,300})(?<=[^\\s\\\\])\\$(?![\\d$])"));
  private static final Pattern TAG =
      Pattern.compile(
          "\\{%|\\{\\{[<%]|</?[a-zA-Z]++(?:>| /| [\\w-]++=)|]\\((?![\\w\\\\, ]{1,20}\\))");
  private static final Pattern VARIABLE = Pattern.compile("(?s).\\$[a-zA-Z_{]|[/:=]\\$");
  private static final Pattern LIST_ITEM =
      Pattern.compile("[ \\t]{0,40}(?:[-*+]|\\d{1,9}[.)])[ \\t]{1,4}");
  private static final Pattern LIKE_TEX = Pattern.compile("\\\\[a-zA-Z{]|[\\^=]|(?<!\\\\)_");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\d{2}");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\_*])");

  /** Settings with which themes turn math on. */
  private static final List<String> SWITCHES =
      List.of("math", "mathjax", "katex", "use_math", "usemathjax", "extra.math", "params.math");

  private final String text;
  private final ConversionContext context;

  /** Other steps must still see indented code and HTML as they are, so only this copy is masked. */
  private final String outsideCode;

  private final BitSet inHtml;
  private final boolean switchedOn;
  private final boolean plainlyHasMath;

  private Formulas(String text, ConversionContext context) {
    this.text = text;
    this.context = context;
    this.outsideCode =
        CodeMask.codeElements(CodeMask.preformatted(CodeMask.indented(text, code -> {})));
    this.inHtml = HtmlBlockFormulas.textOfBlocks(text);
    this.switchedOn =
        SWITCHES.stream()
            .anyMatch(
                name ->
                    context.variables().apply("page." + name).equals("true")
                        || context.variables().apply("site." + name).equals("true"));
    Matcher found = FORMULA.matcher(text);
    int plain = 0;
    while (plain < 2 && found.find()) {
      String dollars = found.group("dollars");
      if (dollars != null
          && !isCode(found)
          && !isVariables(found)
          && LIKE_TEX.matcher(dollars).find()) {
        plain++;
      }
    }
    this.plainlyHasMath = plain == 2;
  }

  static String convert(String text, ConversionContext context) {
    if (!FORMULA.matcher(text).find()) {
      return text;
    }
    Formulas formulas = new Formulas(text, context);
    Matcher found = FORMULA.matcher(text);
    return found.replaceAll(same -> Matcher.quoteReplacement(formulas.converted(found)));
  }

  private boolean isCode(Matcher found) {
    return outsideCode.charAt(found.start()) != text.charAt(found.start());
  }

  /** Its second dollar begins a name, as in "$JAVA_HOME/bin:$PATH". */
  private boolean isVariables(Matcher found) {
    return !switchedOn && VARIABLE.matcher(text).region(found.end() - 2, text.length()).lookingAt();
  }

  private String converted(Matcher found) {
    String whole = found.group();
    String dollars = found.group("dollars");
    String doubtful = requireNonNullElse(dollars, requireNonNullElse(found.group("inline"), "="));
    boolean isTex = switchedOn || LIKE_TEX.matcher(doubtful).find();
    if (isCode(found)
        || TAG.matcher(whole).find()
        || (dollars != null && (isVariables(found) || !(isTex || plainlyHasMath)))) {
      return whole;
    }
    if (context.format() == Format.HTML) {
      context.warn("It has math, which is typeset only in Markdown. The source is kept.");
      return CodeMask.all(whole);
    }
    // Some editors escape every bracket of a sentence.
    if (dollars == null && !isTex && WORD.matcher(doubtful).find()) {
      return "(" + doubtful + ")";
    }
    String marked = withOwnMarks(found);
    return CodeMask.all(
        inHtml.get(found.start())
            ? HtmlBlockFormulas.card(marked)
            : inItsItem(marked, found.start()));
  }

  /**
   * A line that is indented less than its list item would end the item, and the formula with it.
   */
  private String inItsItem(String formula, int start) {
    if (!formula.contains("\n")) {
      return formula;
    }
    Matcher item = LIST_ITEM.matcher(text).region(text.lastIndexOf('\n', start) + 1, start);
    return item.lookingAt()
        ? formula.replaceAll("\\n[ \\t]*", "\n" + item.group().replaceAll("\\S", " "))
        : formula;
  }

  private static String withOwnMarks(Matcher found) {
    if (found.group("dollars") != null) {
      return "\\(" + found.group("dollars") + "\\)";
    }
    if (found.group("escaped") != null) {
      return "\\(" + unescaped(found.group("escaped")) + "\\)";
    }
    if (found.group("escapedDisplay") != null) {
      return display(unescaped(found.group("escapedDisplay")));
    }
    if (found.group("display") != null) {
      return display(found.group("display"));
    }
    String lines =
        found.group("spaced") != null ? found.group("spaced") : found.group("environment");
    return lines == null ? found.group() : display("\n" + lines + "\n");
  }

  /** An empty line would end it. */
  private static String display(String tex) {
    return "$$" + tex.replaceAll("\\n\\s*\\n", "\n") + "$$";
  }

  private static String unescaped(String tex) {
    return ESCAPE.matcher(tex).replaceAll("$1");
  }
}
