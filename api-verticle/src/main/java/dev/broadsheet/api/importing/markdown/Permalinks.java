package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.source.Markup;
import dev.broadsheet.shared.text.Slug;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The addresses that a generator gave one file.
 *
 * @param slug the front matter's, or empty
 */
record Permalinks(
    Generator generator,
    FileName file,
    String slug,
    String title,
    List<String> categories,
    @Nullable OffsetDateTime date) {
  private static final Map<String, String> JEKYLL_STYLES =
      Map.of(
          "",
          "/:categories/:year/:month/:day/:title.html",
          "date",
          "/:categories/:year/:month/:day/:title.html",
          "pretty",
          "/:categories/:year/:month/:day/:title/",
          "ordinal",
          "/:categories/:year/:y_day/:title.html",
          "none",
          "/:categories/:title.html");

  private static final Pattern TOKEN =
      Pattern.compile(":(y_day|short_year|i_month|i_day|output_ext|post_title|[a-z]+)");

  /**
   * Where the generator put a file that names no address of its own. Of an unknown one, each usual
   * place.
   */
  List<String> usual(String pattern) {
    Map<String, String> tokens = tokens();
    String inFolder = "/:sections/:slug/";
    String dated = "/:year/:month/:day/:slug/";
    List<String> patterns =
        switch (generator.kind()) {
          case JEKYLL ->
              file.isDatedPost()
                  ? List.of(JEKYLL_STYLES.getOrDefault(pattern, pattern))
                  : List.of("/:sections/:filename/", "/:sections/:filename.html");
          case HEXO ->
              file.isDatedPost()
                  ? List.of(pattern.isEmpty() ? dated : "/" + pattern)
                  : List.of(inFolder);
          case HUGO ->
              List.of(
                  Optional.of(
                          generator
                              .settings()
                              .text(
                                  "permalinks." + tokens.get("section"),
                                  "permalinks.page." + tokens.get("section")))
                      .filter(own -> !own.isEmpty())
                      .orElse("/:sections/:slugorfilename/"));
          case ZOLA -> List.of(inFolder);
          case UNKNOWN ->
              Stream.concat(
                      file.dateText().isEmpty() && !file.isDatedPost()
                          ? Stream.of()
                          : Stream.of(
                              JEKYLL_STYLES.get("date"), JEKYLL_STYLES.get("pretty"), dated),
                      file.isDatedPost()
                          ? Stream.of()
                          : Stream.of(inFolder, "/:sections/:slugorfilename/"))
                  .toList();
        };
    return patterns.stream().flatMap(each -> filled(each, tokens).stream()).toList();
  }

  /** A permalink of the front matter's, which may have placeholders too. */
  Optional<String> given(String permalink) {
    return permalink.matches("https?://.*")
        ? Optional.of(permalink)
        : filled("/" + permalink, tokens());
  }

  private Map<String, String> tokens() {
    String name =
        !slug.isEmpty()
            ? slug
            : switch (generator.kind()) {
              case ZOLA -> Slug.from(file.stem().replace('_', ' '), file.stem()).value();
              case HEXO ->
                  String.join("/", file.folders()).replaceFirst("^_\\w+", "") + "/" + file.stem();
              default -> file.stem();
            };
    // Jekyll takes the folders above its posts for categories.
    List<String> shelves =
        Stream.concat(
                file.isDatedPost()
                    ? file.folders().stream().takeWhile(folder -> !folder.startsWith("_"))
                    : Stream.of(),
                categories.stream())
            .distinct()
            .toList();
    String ofTitle = Slug.typed(title).map(Slug::value).orElse(name);
    List<String> sections =
        file.folders().stream().map(folder -> folder.replaceFirst("^_", "")).toList();
    Map<String, String> tokens =
        new HashMap<>(
            Map.of(
                "slug",
                generator.kind() == Generator.Kind.HUGO && slug.isEmpty() ? ofTitle : name,
                "title",
                generator.kind() == Generator.Kind.HUGO ? ofTitle : name,
                "name",
                file.stem(),
                "post_title",
                ofTitle,
                "output_ext",
                ".html",
                "categories",
                String.join("/", shelves),
                "category",
                String.join("/", shelves),
                "sections",
                String.join("/", sections),
                "section",
                sections.isEmpty() ? "" : sections.get(0)));
    String fileName =
        generator.kind() == Generator.Kind.JEKYLL ? file.name() : file.name().replace(' ', '-');
    Stream.of("filename", "contentbasename").forEach(token -> tokens.put(token, fileName));
    Stream.of("slugorfilename", "slugorcontentbasename")
        .forEach(token -> tokens.put(token, slug.isEmpty() ? fileName : slug));
    if (date != null) {
      Map.of(
              "year",
              "uuuu",
              "short_year",
              "uu",
              "month",
              "MM",
              "i_month",
              "M",
              "monthname",
              "MMMM",
              "day",
              "dd",
              "i_day",
              "d",
              "y_day",
              "DDD",
              "hour",
              "HH",
              "minute",
              "mm")
          .forEach(
              (token, form) ->
                  tokens.put(
                      token, DateTimeFormatter.ofPattern(form, Locale.ENGLISH).format(date)));
    }
    return tokens;
  }

  private Optional<String> filled(String pattern, Map<String, String> tokens) {
    return TOKEN.matcher(pattern).results().allMatch(token -> tokens.containsKey(token.group(1)))
        ? Optional.of(
            (generator.basePath()
                    + "/"
                    + Markup.replace(
                        TOKEN, pattern, token -> tokens.getOrDefault(token.group(1), "")))
                .replaceAll("/+", "/"))
        : Optional.empty();
  }
}
