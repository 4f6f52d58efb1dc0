package dev.broadsheet.transfer.format.wordpress;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.Links;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.ClosingTags;
import dev.broadsheet.transfer.source.Markup;
import dev.broadsheet.transfer.source.ShortcodeArguments;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts the shortcodes of WordPress and of common plugins. Any other stays as text, and is
 * reported.
 */
record WordPressShortcodes(String place, Galleries galleries, ReportBuilder report) {
  /** Code is matched too, so that what looks like a shortcode in it is passed over. */
  private static final Pattern START =
      Pattern.compile(
          "(?s)<(pre|code|script|style)\\b|<[a-zA-Z][^<>]*>|\\[(\\[?)([a-z][\\w-]++|Modula)((?:[\\s=][^\\[\\]]{0,2000}?)?)/?](]?)");

  private static final Pattern CAPTIONED =
      Pattern.compile("(?s)\\s*((?:<a [^>]*>\\s*)?<img [^>]*>(?:\\s*</a>)?)(.*)");
  private static final Set<String> ENCLOSING =
      Set.of(
          "caption",
          "wp_caption",
          "embed",
          "audio",
          "video",
          "youtube",
          "vimeo",
          "gist",
          "soundcloud");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\[/?[a-zA-Z][\\w-]++(?:[\\s=/][^\\[\\]]*+)?]|(?<![\"'=])https?://[^\\s<\\[]++");

  /**
   * The text without shortcodes and URLs, which the loss check expects to find after conversion.
   */
  static String withoutSyntax(String html) {
    return html.contains("[") || html.contains("://") ? SYNTAX.matcher(html).replaceAll(" ") : html;
  }

  String expand(String html) {
    if (html.indexOf('[') < 0) {
      return html;
    }
    StringBuilder out = new StringBuilder();
    ClosingTags closingTags = new ClosingTags(html);
    Matcher code = START.matcher(html);
    int copied = 0;
    for (int from = 0; code.find(from); ) {
      from = code.end();
      String name = code.group(3);
      if (name == null) {
        from =
            code.group(1) == null
                ? from
                : Math.max(from, closingTags.next("</" + code.group(1) + ">", from));
        continue;
      }
      int end = ENCLOSING.contains(name) ? closingTags.next("[/" + name + "]", from) : -1;
      String inner =
          end < 0 || opensAgain(html, name, from, end) ? null : html.substring(from, end);
      // Doubled brackets are how one writes about a shortcode.
      boolean escaped = !code.group(2).isEmpty() && !code.group(5).isEmpty();
      Optional<String> converted =
          escaped
              ? Optional.of(html.substring(code.start() + 1, from - 1))
              : convert(
                      name.toLowerCase(Locale.ROOT),
                      ShortcodeArguments.parse(code.group(4).replaceFirst("^=", "")),
                      requireNonNullElse(inner, ""))
                  .map(made -> code.group(2) + made + code.group(5));
      if (converted.isEmpty()) {
        report.skip("shortcodes", "[" + name + "] stays as text");
        if (!Galleries.isGallery(name)) {
          report.warn(place, "The shortcode [" + name + "] was not converted, and stays as text.");
        }
        continue;
      }
      out.append(html, copied, code.start()).append(converted.get());
      from = inner == null || escaped ? from : end + name.length() + "[/]".length();
      copied = from;
    }
    return out.append(html, copied, html.length()).toString();
  }

  private static boolean opensAgain(String html, String name, int from, int end) {
    int next = html.indexOf("[" + name, from);
    return next >= 0 && next < end;
  }

  private Optional<String> convert(String name, ShortcodeArguments arguments, String inner) {
    return switch (name) {
      case "caption", "wp_caption" -> captioned(arguments, inner);
      case "latex", "katex" ->
          Optional.of(Markup.text(inner))
              .filter(tex -> !tex.isEmpty())
              .map(tex -> CardMarkup.math(tex, false));
      case "playlist" -> playlist(arguments);
      case "embed",
          "youtube",
          "vimeo",
          "gist",
          "soundcloud",
          "tweet",
          "instagram",
          "spotify",
          "googlemaps" ->
          address(
                  byId(
                      name,
                      inner.isBlank()
                          ? arguments.get("0", "src", "url", "id")
                          : Markup.text(inner)))
              .map(url -> Markup.figure("", Markup.embed(url), ""));
      case "audio", "video" ->
          address(
                  arguments.get(
                      "src", "0", "mp4", "mp3", "m4a", "m4v", "webm", "ogg", "ogv", "wav", "flac"))
              .map(
                  url ->
                      Markup.figure(
                          "", Markup.frame(url).orElseGet(() -> Markup.player(name, url)), ""));
      default -> Galleries.isGallery(name) ? galleries.convert(name, arguments) : Optional.empty();
    };
  }

  private static Optional<String> captioned(ShortcodeArguments arguments, String inner) {
    Matcher parts = CAPTIONED.matcher(inner);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String given = arguments.get("caption");
    String caption = given.isEmpty() ? parts.group(2) : Escapes.html(given);
    return Optional.of(Markup.figure(arguments.get("align"), parts.group(1), caption));
  }

  private Optional<String> playlist(ShortcodeArguments arguments) {
    String element = arguments.get("type").equals("video") ? "video" : "audio";
    String players =
        galleries
            .files(arguments)
            .map(file -> Markup.player(element, file.link()))
            .collect(joining());
    return players.isEmpty() ? Optional.empty() : Optional.of(players);
  }

  /** Jetpack takes an id in place of an address. */
  private static String byId(String name, String given) {
    String start =
        switch (name) {
          case "youtube" -> "https://youtu.be/";
          case "vimeo" -> "https://vimeo.com/";
          case "gist" -> "https://gist.github.com/";
          default -> "";
        };
    return given.matches("[\\w-]+") ? start + given : given;
  }

  private static Optional<String> address(String text) {
    return Optional.of(text.strip()).filter(Links::isPage);
  }
}
