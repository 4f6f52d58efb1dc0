package dev.broadsheet.api.importing.wordpress;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.importing.source.Arguments;
import dev.broadsheet.api.importing.source.Catalogue;
import dev.broadsheet.api.importing.source.Markup;
import dev.broadsheet.shared.text.Escapes;
import dev.broadsheet.shared.text.Links;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/** Converts WordPress's own shortcodes. Any other stays as text, and is reported. */
record Shortcodes(String post, String place, Shared shared, Findings findings) {
  /** Code is matched too, so that what looks like a shortcode in it is passed over. */
  private static final Pattern START =
      Pattern.compile(
          "(?s)<(pre|code|script|style)\\b.*?</\\1>|<[a-zA-Z][^<>]*>|\\[(\\[?)([a-z][\\w-]+)((?:[\\s=][^\\[\\]]{0,2000}?)?)/?](]?)");

  private static final Pattern CAPTIONED =
      Pattern.compile("(?s)\\s*((?:<a [^>]*>\\s*)?<img [^>]*>(?:\\s*</a>)?)(.*)");
  private static final Set<String> ENCLOSING =
      Set.of("caption", "wp_caption", "embed", "audio", "video", "code", "sourcecode");

  String expand(String html) {
    if (html.indexOf('[') < 0) {
      return html;
    }
    StringBuilder out = new StringBuilder();
    Matcher code = START.matcher(html);
    int copied = 0;
    for (int from = 0; code.find(from); ) {
      from = code.end();
      String name = code.group(3);
      if (name == null) {
        continue;
      }
      int end = ENCLOSING.contains(name) ? html.indexOf("[/" + name + "]", from) : -1;
      String inner =
          end < 0 || html.substring(from, end).contains("[" + name)
              ? null
              : html.substring(from, end);
      // Doubled brackets are how one writes about a shortcode.
      boolean escaped = !code.group(2).isEmpty() && !code.group(5).isEmpty();
      Optional<String> converted =
          escaped
              ? Optional.of(html.substring(code.start() + 1, from - 1))
              : convert(
                      name,
                      Arguments.parse(code.group(4).replaceFirst("^=", "")),
                      requireNonNullElse(inner, ""))
                  .map(made -> code.group(2) + made + code.group(5));
      if (converted.isEmpty()) {
        findings.skip("shortcodes", "[" + name + "] stays as text");
        findings.warn(place, "The shortcode [" + name + "] was not converted, and stays as text.");
        continue;
      }
      out.append(html, copied, code.start()).append(converted.get());
      from = inner == null || escaped ? from : end + name.length() + "[/]".length();
      copied = from;
    }
    return out.append(html, copied, html.length()).toString();
  }

  private Optional<String> convert(String name, Arguments arguments, String inner) {
    return switch (name) {
      case "caption", "wp_caption" ->
          Optional.of(CAPTIONED.matcher(inner))
              .filter(Matcher::matches)
              .map(
                  parts ->
                      Markup.figure(
                          arguments.get("align"),
                          parts.group(1),
                          arguments.get("caption").isEmpty()
                              ? parts.group(2)
                              : Escapes.html(arguments.get("caption"))));
      case "gallery" -> gallery(arguments);
      case "playlist" ->
          Optional.of(
                  files(arguments)
                      .map(
                          file ->
                              Markup.player(
                                  arguments.get("type").equals("video") ? "video" : "audio",
                                  file.link()))
                      .collect(joining()))
              .filter(players -> !players.isEmpty());
      case "embed", "youtube", "vimeo" ->
          address(inner.isBlank() ? arguments.get("0", "src", "url") : Markup.text(inner))
              .map(url -> Markup.figure("", Markup.embed(url), ""));
      case "audio", "video" ->
          address(
                  arguments.get(
                      "src", "0", "mp4", "mp3", "m4a", "m4v", "webm", "ogg", "ogv", "wav", "flac"))
              .map(
                  url ->
                      Markup.figure(
                          "",
                          Markup.embed(url).startsWith("<iframe")
                              ? Markup.embed(url)
                              : Markup.player(name, url),
                          ""));
      case "code", "sourcecode" ->
          Optional.of(inner)
              .filter(text -> !text.isBlank())
              .map(
                  text ->
                      Markup.code(
                          Parser.unescapeEntities(
                              text.replaceFirst("^\\n", "").stripTrailing(), false),
                          arguments.get("language", "lang")));
      default -> Optional.empty();
    };
  }

  private static Optional<String> address(String text) {
    return Optional.of(text.strip()).filter(Links::isPage);
  }

  private Optional<String> gallery(Arguments arguments) {
    String pictures =
        files(arguments)
            .filter(
                file -> file.link().matches("(?i).*\\.(?:jpe?g|png|gif|webp|svg|avif)(?:\\?.*)?"))
            .map(
                file ->
                    Markup.figure(
                        "", Markup.image(file.link(), file.alt()), Escapes.html(file.caption())))
            .collect(joining());
    String columns =
        arguments.get("columns").matches("[1-9]") ? " columns-" + arguments.get("columns") : "";
    return pictures.isEmpty()
        ? Optional.empty()
        : Optional.of(Markup.figure("gallery" + columns, pictures, ""));
  }

  /** Those that it lists, or else those that were uploaded to the post. */
  private Stream<Catalogue.Attachment> files(Arguments arguments) {
    String ids = arguments.get("ids", "include");
    if (ids.isEmpty()) {
      List<Catalogue.Attachment> excluded =
          Stream.of(arguments.get("exclude").split(","))
              .flatMap(id -> shared.attachment(id).stream())
              .toList();
      return shared.attachedTo(arguments.get("id").isEmpty() ? post : arguments.get("id")).stream()
          .filter(file -> !excluded.contains(file));
    }
    List<String> listed = Stream.of(ids.split(",")).filter(id -> !id.isBlank()).toList();
    listed.stream()
        .filter(id -> shared.attachment(id).isEmpty())
        .forEach(
            id ->
                findings.warn(
                    place,
                    "A gallery has the attachment "
                        + id.strip()
                        + ", which is not in the export."));
    return listed.stream().flatMap(id -> shared.attachment(id).stream());
  }
}
