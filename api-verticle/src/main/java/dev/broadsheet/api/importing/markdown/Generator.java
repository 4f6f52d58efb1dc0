package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.input.TextFile;
import dev.broadsheet.api.importing.input.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The generator that a folder was written for, as far as its settings tell. */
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

  /** From a file's own front matter, or else from what it inherits, or else from the settings. */
  String textFor(Document document, List<Values> inherited, String... keys) {
    return Stream.of(Stream.of(document.values()), inherited.stream(), Stream.of(settings))
        .flatMap(each -> each)
        .map(values -> values.text(keys))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
