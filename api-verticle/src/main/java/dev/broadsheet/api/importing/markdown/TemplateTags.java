package dev.broadsheet.api.importing.markdown;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.importing.source.Arguments;
import dev.broadsheet.api.importing.source.Markup;
import dev.broadsheet.api.render.Markdown;
import dev.broadsheet.shared.content.Format;
import dev.broadsheet.shared.text.Escapes;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts the tags of Liquid, Hugo, Zola and Hexo that have a plain meaning. Any other stays as
 * text, and is reported.
 */
record TemplateTags(String place, Generator generator, Findings findings) {
  private static final Pattern RAW =
      Pattern.compile("(?s)\\{%-?\\s*raw\\s*-?%}(.*?)\\{%-?\\s*endraw\\s*-?%}");
  private static final Pattern COMMENT =
      Pattern.compile("(?s)\\{%-?\\s*comment\\s*-?%}.*?\\{%-?\\s*endcomment\\s*-?%}");
  private static final Pattern CODE =
      Pattern.compile(
          "(?s)\\{(?:%-?|\\{<)\\s*(?:highlight|codeblock)\\s*(?:lang:)?([\\w+#-]*)[^\\n]*?(?:%|>})}\\n?(.*?)\\n?[ \\t]*\\{(?:%-?|\\{<)\\s*(?:end|/\\s*)(?:highlight|codeblock)\\s*(?:-?%|>})}");
  private static final Pattern TAG =
      Pattern.compile(
          "\\{\\{[<%]\\s*(/?[\\w/-]+)([^\\n]*?)/?[>%]}}|\\{%-?\\s*(\\w+)([^\\n]*?)-?%}|\\{\\{-?\\s*([^\\n]*?)\\s*-?}}");
  private static final Pattern QUOTED_PATH =
      Pattern.compile(
          "[\"']([^\"']*)[\"']\\s*\\|\\s*(?:relative_url|absolute_url|prepend:\\s*site\\.\\w+).*");
  private static final Pattern CALL = Pattern.compile("(\\w+)\\((.*)\\)");
  private static final Pattern ATTRIBUTES =
      Pattern.compile("\\{:\\s*(?:[.#][\\w-]+|[\\w-]+=|toc\\b)[^{}\\n]*}");

  /**
   * Stand for the braces of text that is to stay as it is. Files are read without control
   * characters.
   */
  private static final char HIDDEN = '\u0001';

  String convert(String body, Format format) {
    if (place.toLowerCase(Locale.ROOT).endsWith(".mdx")) {
      body = Markdown.outsideCode(body, this::withoutComponents);
    }
    if (body.indexOf('{') < 0) {
      return body;
    }
    String text =
        Markup.replace(RAW, body, raw -> raw.group(1).replace('{', HIDDEN))
            .replaceAll("\\{\\{([<%]?)/\\*(.*?)\\*/([>%]?)}}", HIDDEN + "" + HIDDEN + "$1$2$3}}");
    text =
        Markup.replace(
            CODE,
            COMMENT.matcher(text).replaceAll(""),
            code ->
                format == Format.HTML
                    ? Markup.code(code.group(2), code.group(1))
                    : fenced(code.group(2), code.group(1)));
    UnaryOperator<String> tags =
        part ->
            Markup.replace(
                TAG,
                ATTRIBUTES.matcher(part).replaceAll("").replaceAll("(?s)\\{#\\s.*?#}", ""),
                this::convert);
    return (format == Format.HTML ? tags.apply(text) : Markdown.outsideCode(text, tags))
        .replace(HIDDEN, '{');
  }

  private String withoutComponents(String mdx) {
    Pattern.compile("<([A-Z]\\w*)")
        .matcher(mdx)
        .results()
        .forEach(
            component ->
                findings.warn(
                    place,
                    "The component "
                        + component.group(1)
                        + " stays in the source, and is not shown."));
    return mdx.replaceAll("(?m)^import .*[\"'];?\\n*|(?s:\\{/\\*.*?\\*/})", "");
  }

  private static String fenced(String code, String language) {
    String fence = code.contains("```") ? "~~~~" : "```";
    return fence + language + "\n" + code + "\n" + fence;
  }

  private String convert(MatchResult tag) {
    String expression = tag.group(5);
    Matcher call = CALL.matcher(requireNonNullElse(expression, ""));
    String name =
        expression == null
            ? requireNonNullElse(tag.group(1), tag.group(3))
            : call.matches() ? call.group(1) : expression.split("[\\s|]", 2)[0];
    Optional<String> converted =
        expression == null
            ? shortcode(name, Arguments.parse(requireNonNullElse(tag.group(2), tag.group(4))))
            : call.matches()
                ? shortcode(name, Arguments.parse(call.group(2).replaceAll("(?<=[\"'])\\s*,", " ")))
                : value(expression);
    if (converted.isEmpty() && !name.matches("end.*|/.*|else|elsif")) {
      findings.skip("template tags", name + " stays as text");
      findings.warn(place, "The template tag " + name + " was not converted, and stays as text.");
    }
    return converted.orElse(tag.group());
  }

  /** A link to a file begins as Zola writes it, and is rewritten with the entry's other links. */
  private static Optional<String> shortcode(String name, Arguments arguments) {
    String first = arguments.get("0", "id", "src", "path");
    return Optional.ofNullable(
        first.isEmpty()
            ? null
            : switch (name) {
              case "post_url", "link", "ref", "relref" ->
                  first.startsWith("#")
                      ? first
                      : "@/" + first.replaceFirst("^/", "").replace(" ", "%20");
              case "youtube" -> Markup.embed("https://youtu.be/" + first);
              case "vimeo" -> Markup.embed("https://vimeo.com/" + first);
              case "figure", "asset_img" ->
                  Markup.figure(
                      "",
                      Markup.image(first, arguments.get("alt", "1")),
                      Escapes.html(arguments.get("caption", "title")));
              default -> null;
            });
  }

  private Optional<String> value(String expression) {
    Matcher path = QUOTED_PATH.matcher(expression);
    if (path.matches()) {
      return Optional.of(generator.basePath() + "/" + path.group(1).replaceFirst("^/", ""));
    }
    if (expression.matches("site\\.(?:base)?url")) {
      return Optional.of(expression.contains("base") ? generator.basePath() : "");
    }
    return Optional.of(expression)
        .filter(name -> name.matches("site\\.[\\w.]+"))
        .map(name -> generator.settings().text(name.substring("site.".length())))
        .filter(text -> !text.isEmpty());
  }
}
