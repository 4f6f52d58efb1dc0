package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.input.TextFile;
import dev.broadsheet.api.importing.input.Tree;
import dev.broadsheet.api.importing.source.Markup;
import dev.broadsheet.shared.text.Slug;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The generator that a folder was written for, as far as its settings tell, and the addresses that
 * it gave.
 */
record Generator(Kind kind, Values settings, List<String> ignored) {
  enum Kind {
    JEKYLL,
    HEXO,
    HUGO,
    ZOLA,
    UNKNOWN
  }

  private static final List<String> FILES =
      List.of(
          "_config.yml",
          "_config.yaml",
          "_config.toml",
          "hugo.toml",
          "hugo.yaml",
          "hugo.yml",
          "config.toml",
          "config.yaml",
          "config.yml",
          "zola.toml",
          "config/_default/hugo.toml",
          "config/_default/config.toml",
          "config/_default/hugo.yaml",
          "config/_default/config.yaml");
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

  static Generator of(Tree tree, Input input) throws IOException {
    for (String name : FILES) {
      Optional<Path> file = tree.file(name);
      if (file.isPresent()) {
        String text = TextFile.whole(file.get(), name, input);
        // Without its settings, what a site excludes would be taken for public.
        Values settings =
            name.endsWith("toml")
                ? Values.toml(text, name, 1)
                : Values.yaml(text.replaceFirst("(?s)\\n---\\s*$", "\n"), name, 1);
        Kind kind =
            name.startsWith("_")
                ? (Files.isDirectory(tree.root().resolve("source/_posts"))
                    ? Kind.HEXO
                    : Kind.JEKYLL)
                : settings.tree().has("base_url") ? Kind.ZOLA : Kind.HUGO;
        return new Generator(kind, settings, List.of());
      }
    }
    Optional<Path> ignored = tree.file(".eleventyignore");
    return new Generator(
        Kind.UNKNOWN,
        Values.NONE,
        ignored.isEmpty()
            ? List.of()
            : TextFile.whole(ignored.get(), ".eleventyignore", input)
                .lines()
                .map(String::strip)
                .filter(line -> !line.matches("#.*|"))
                .toList());
  }

  /** With the path that the site is under, if any. */
  String url() {
    return (kind == Kind.JEKYLL
            ? settings.text("url").replaceFirst("/+$", "") + settings.text("baseurl")
            : settings.text("baseURL", "url"))
        .replaceFirst("/+$", "");
  }

  String basePath() {
    return url().replaceFirst("^(?:https?:)?//[^/]*", "");
  }

  ZoneId zone(ZoneId otherwise) {
    return ZoneId.getAvailableZoneIds().contains(settings.text("timezone"))
        ? ZoneId.of(settings.text("timezone"))
        : otherwise;
  }

  /** The front matter that Jekyll's settings give to a file. */
  List<Values> defaults(FileName file) {
    List<Values> found = new ArrayList<>();
    for (Values rule : settings.at("defaults").items()) {
      String type = rule.text("scope.type");
      if (file.path()
              .matches(
                  "(?s)" + Pattern.quote(rule.text("scope.path")).replace("*", "\\E.*\\Q") + ".*")
          && (type.isEmpty()
              || ("/" + file.path()).contains("/_" + type + "/")
              || (type.equals("pages") && !file.path().matches("(?:.*/)?_.*")))) {
        found.add(0, rule.at("values"));
      }
    }
    return found;
  }

  /** Whether the generator left the file out of the site. */
  boolean excludes(FileName file) {
    boolean listed =
        Stream.concat(
                    ignored.stream(),
                    settings.texts("exclude", "skip_render", "ignored_content").stream())
                .anyMatch(
                    glob ->
                        file.path()
                            .matches(
                                (kind == Kind.JEKYLL ? "" : "(?:.*/)?")
                                    + Pattern.quote(glob.replaceAll("^\\.?/|/$", ""))
                                        .replace("**/", "*")
                                        .replace("*", "\\E.*\\Q")
                                    + "(?:/.*)?"))
            || settings.texts("ignoreFiles").stream()
                .anyMatch(pattern -> isFound(pattern, "/" + file.path()));
    return listed
        || (kind == Kind.JEKYLL && file.isUnder("_posts") && file.stem().equals(file.name()))
        || file.name().startsWith("_")
        || file.folders().stream()
            .anyMatch(
                folder ->
                    folder.matches("_(?!posts$|pages$).*")
                        && !settings
                            .text("collections." + folder.substring(1) + ".output")
                            .equals("true"));
  }

  /** A pattern that cannot be read here may have excluded anything. */
  private static boolean isFound(String pattern, String path) {
    try {
      return Pattern.compile(pattern).matcher(path).find();
    } catch (PatternSyntaxException e) {
      return true;
    }
  }

  /**
   * Where the generator put a file that names no address of its own. Of an unknown one, each usual
   * place.
   */
  List<String> addresses(
      FileName file,
      String slug,
      String title,
      List<String> categories,
      @Nullable OffsetDateTime date,
      String pattern) {
    Map<String, String> tokens = tokens(file, slug, title, categories, date);
    String inFolder = "/:sections/:slug/";
    String dated = "/:year/:month/:day/:slug/";
    List<String> patterns =
        switch (kind) {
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
                          settings.text(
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
  Optional<String> address(
      String permalink,
      FileName file,
      String slug,
      String title,
      List<String> categories,
      @Nullable OffsetDateTime date) {
    return permalink.matches("https?://.*")
        ? Optional.of(permalink)
        : filled("/" + permalink, tokens(file, slug, title, categories, date));
  }

  private Map<String, String> tokens(
      FileName file,
      String slug,
      String title,
      List<String> categories,
      @Nullable OffsetDateTime date) {
    String name =
        !slug.isEmpty()
            ? slug
            : switch (kind) {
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
                kind == Kind.HUGO && slug.isEmpty() ? ofTitle : name,
                "title",
                kind == Kind.HUGO ? ofTitle : name,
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
    String fileName = kind == Kind.JEKYLL ? file.name() : file.name().replace(' ', '-');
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
            (basePath()
                    + "/"
                    + Markup.replace(
                        TOKEN, pattern, token -> tokens.getOrDefault(token.group(1), "")))
                .replaceAll("/+", "/"))
        : Optional.empty();
  }
}
