package dev.broadsheet.transfer.format.markdown.dialect;

import dev.broadsheet.shared.domain.content.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a generator's text differs from this site's Markdown.
 *
 * @param html says which HTML has Markdown inside it
 * @param marks convert its additions to Markdown
 */
public record Dialect(List<TemplateLanguage> templates, RewriteStep html, List<RewriteStep> marks) {
  private static final Pattern NOT_FOR_READERS =
      Pattern.compile(
          String.join(
              "|",
              "(?s:\\{(?:%-?|\\{[<%]|::)\\s*comment\\b.{0,20000}?(?:(?:end|/\\s*)comment|\\{:/))",
              "(?s:\\{%.{0,2000}?%}|\\{\\{.{0,5000}?}}|\\{#.{0,5000}?#})",
              "^.*\\n[ \\t]*\\{:.*toc.*|^@?\\[+(?i:toc)].*",
              "^[ \\t]*(?:::|!!!|\\?\\?\\?|#!).*|\\[!\\w+]|\\{[^{}\\n]*+}"),
          Pattern.MULTILINE);

  /**
   * The text without its tags and what else is left out on purpose, to check that the rest has
   * arrived.
   */
  public static String forReaders(String body) {
    return CodeMask.remove(
        NOT_FOR_READERS
            .matcher(Mdx.withoutScript(CodeMask.spans(CodeMask.fences(body))))
            .replaceAll(" "));
  }

  /** The same dialect, for an MDX file. */
  public Dialect withComponents() {
    return new Dialect(templates, Mdx::convert, marks);
  }

  public String convert(String body, ConversionContext context) {
    if (CodeMask.isIn(body)) {
      context.warn(
          "It has characters that are not text (U+FDD0 to U+FDEF), so its markup was not converted.");
      return body;
    }
    boolean markdown = context.format() == Format.MARKDOWN;
    List<RewriteStep> steps = new ArrayList<>();
    templates.forEach(language -> steps.add((text, unused) -> language.maskEscaped(text)));
    if (markdown) {
      steps.add((text, unused) -> CodeMask.spans(CodeMask.fences(text)));
    }
    tags().forEach(syntax -> steps.add(new TagPairs(syntax, CommonShortcodes::verbatim)));
    steps.add(Formulas::convert);
    if (markdown) {
      steps.addAll(List.of(html, Admonitions::convert, this::maskIndented));
    }
    templates.forEach(language -> steps.add(language::convert));
    if (markdown) {
      steps.add((text, unused) -> CodeMask.preformatted(text));
      steps.add(Admonitions::alerts);
      steps.add(LooseMarkdown::withoutImageSizes);
      steps.addAll(marks);
      steps.add(CodeTitles.NAMED);
      steps.add(LooseMarkdown::reportUnconverted);
    }
    String text = body;
    for (RewriteStep step : steps) {
      text = step.apply(text, context);
    }
    return CodeMask.remove(text).replaceFirst("^\\s*\\n", "").stripTrailing();
  }

  private Stream<Pattern> tags() {
    return templates.stream().flatMap(language -> language.tags().stream());
  }

  /** A tag that is indented like code may have been meant as a tag. */
  private String maskIndented(String text, ConversionContext context) {
    return CodeMask.indented(
        text,
        code -> {
          if (tags().anyMatch(syntax -> syntax.matcher(code).find())) {
            context.warn("A template tag in indented code stays as text.");
          }
        });
  }
}
