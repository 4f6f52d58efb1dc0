package dev.broadsheet.transfer.format.markdown.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.content.Format;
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
  private static final Pattern TAG = Pattern.compile("\\{%|\\{\\{[<%]|</?[a-zA-Z]+[ >]|]\\(");
  private static final Pattern LIKE_TEX = Pattern.compile("\\\\[a-zA-Z{]|[\\^=]|(?<!\\\\)_");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\d{2}");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\_*])");

  /** Settings with which themes turn math on. */
  private static final List<String> SWITCHES =
      List.of("math", "mathjax", "katex", "use_math", "usemathjax", "extra.math", "params.math");

  private Formulas() {}

  static String convert(String text, ConversionContext context) {
    if (!FORMULA.matcher(text).find()) {
      return text;
    }
    boolean hasMath =
        SWITCHES.stream()
            .anyMatch(
                name ->
                    context.variables().apply("page." + name).equals("true")
                        || context.variables().apply("site." + name).equals("true"));
    Matcher found = FORMULA.matcher(text);
    // Other steps must still see indented code and HTML as they are, so only this copy is masked.
    String outsideCode =
        CodeMask.codeElements(CodeMask.preformatted(CodeMask.indented(text, code -> {})));
    return found.replaceAll(
        same ->
            Matcher.quoteReplacement(
                outsideCode.charAt(found.start()) == text.charAt(found.start())
                    ? converted(found, hasMath, context)
                    : found.group()));
  }

  private static String converted(Matcher found, boolean hasMath, ConversionContext context) {
    String whole = found.group();
    String doubtful =
        requireNonNullElse(found.group("dollars"), requireNonNullElse(found.group("inline"), "="));
    boolean isTex = hasMath || LIKE_TEX.matcher(doubtful).find();
    if (TAG.matcher(whole).find() || (found.group("dollars") != null && !isTex)) {
      return whole;
    }
    if (context.format() == Format.HTML) {
      context.warn("It has math, which is typeset only in Markdown. The source is kept.");
      return CodeMask.all(whole);
    }
    // Some editors escape every bracket of a sentence.
    return !isTex && WORD.matcher(doubtful).find()
        ? "(" + doubtful + ")"
        : CodeMask.all(withOwnMarks(found));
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
