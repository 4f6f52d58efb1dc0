package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.input.TextFile;
import dev.broadsheet.api.importing.input.Tree;
import dev.broadsheet.api.importing.input.Unreadable;
import dev.broadsheet.api.importing.source.Catalogue;
import dev.broadsheet.api.importing.source.Item;
import dev.broadsheet.api.importing.source.Source;
import dev.broadsheet.shared.redirect.Redirect;
import dev.broadsheet.shared.text.Line;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder of files with front matter, as Jekyll, Hugo, Zola, Hexo and similar generators keep
 * them.
 */
public final class MarkdownSource implements Source {
  public static final Pattern TEXT_FILE =
      Pattern.compile("(?i).*\\.(?:md|markdown|mdown|mkdn?|mdx|html?)");

  /** What generators make, and what they make it with. */
  private static final Pattern NOT_CONTENT =
      Pattern.compile(
          "(?:.*/)?_(?:site|layouts|includes|data|sass|plugins)|public|themes|layouts|templates|archetypes|scaffolds|vendor|static|resources");

  private static final Pattern ABOUT_THE_FOLDER =
      Pattern.compile("(?i)readme|licen[cs]e|changelog|contributing|code_of_conduct|404");

  /** Keys that are read, or that say only how a generator lays a page out. */
  private static final Pattern KNOWN_KEY =
      Pattern.compile(
          "title|slug|.*date.*|publish.*|created.*|lastmod.*|updated|modified|drafts?|isdraft|hide|status|visibility|private|hidden|unlisted|headless|password|render|build|tags?|categor(?:y|ies)|series|taxonomies|authors?|permalink|url|path|alias(?:es)?|redirectfrom|excerpt|summary|description|subtitle|(?:seo|meta)(?:title|description)|.*image.*|cover|thumbnail|banner|type|layout|template");

  private final Tree tree;
  private final Input input;
  private final List<String> names;
  private final boolean alone;
  private final Generator generator;
  private final Catalogue catalogue = new Catalogue();

  /** What each section's index passes on, by the folder's name with its slash. */
  private final Map<String, List<Values>> sections = new HashMap<>();

  /** What Eleventy's data files pass on, likewise. */
  private final Map<String, List<Values>> folderData = new HashMap<>();

  /** With {@code only}, it is that one file of the folder. */
  public MarkdownSource(Tree tree, @Nullable String only, Input input) throws IOException {
    this.tree = tree;
    this.input = input;
    this.generator = Generator.of(tree, input);
    this.alone = only != null;
    boolean known = generator.kind() != Generator.Kind.UNKNOWN;
    String content =
        !known || generator.kind() == Generator.Kind.JEKYLL
            ? ""
            : Stream.of("content/", "source/")
                .filter(folder -> Files.isDirectory(tree.root().resolve(folder)))
                .findFirst()
                .orElse("");
    this.names =
        only != null
            ? List.of(only)
            : tree
                .names(
                    folder ->
                        !NOT_CONTENT.matcher(folder).matches()
                            || (!known && folder.matches("public|resources")))
                .stream()
                .filter(name -> name.startsWith(content) && TEXT_FILE.matcher(name).matches())
                .toList();
    catalogue.url = generator.url().startsWith("http") ? generator.url() : input.sourceUrl();
    Map.of(
            "title",
            "title",
            "description",
            "description",
            "language",
            "languageCode",
            "timeZone",
            "timezone")
        .forEach((setting, key) -> catalogue.set(setting, generator.settings().text(key)));
    if (known) {
      Stream.of("/index.xml", "/atom.xml", "/rss.xml")
          .forEach(
              feed ->
                  catalogue.forwards.add(
                      new Catalogue.Forward(
                          generator.basePath() + feed, "/feed.xml", Redirect.PERMANENT)));
    }
  }

  @Override
  public String format() {
    return "markdown";
  }

  @Override
  public Catalogue catalogue() {
    return catalogue;
  }

  @Override
  public void survey(Reader reader) throws IOException {
    for (String name : names) {
      String folder = name.replaceFirst("[^/]*$", "");
      if (FileName.of(name).isIndex() && !alone) {
        sections.put(folder, passedOn(name));
      }
      for (String above = folder;
          !above.isEmpty() && !folderData.containsKey(above);
          above = above.replaceFirst("[^/]*/$", "")) {
        folderData.put(above, dataOf(above));
      }
    }
    stream(reader, input.findings());
  }

  @Override
  public void read(Reader reader) throws IOException {
    stream(reader, new Findings());
  }

  private List<Values> dataOf(String folder) throws IOException {
    String stem = folder + folder.replaceFirst("(?:.*/)?([^/]+)/", "$1");
    List<Values> found = new ArrayList<>();
    for (String name :
        generator.kind() == Generator.Kind.UNKNOWN
            ? List.of(stem + ".11tydata.json", stem + ".json")
            : List.<String>of()) {
      if (tree.file(name).isPresent()) {
        found.add(document(name).values());
      }
    }
    return found;
  }

  /** To Hugo, the other texts in a page's bundle are its resources, and no pages. */
  private boolean isResource(FileName file) {
    for (String folder = file.path().replaceFirst("[^/]*$", "");
        generator.kind() == Generator.Kind.HUGO && folder.matches(".+/.+");
        folder = folder.replaceFirst("[^/]*/$", "")) {
      if (Collections.binarySearch(names, folder + "index.md") >= 0
          && !file.path().matches(Pattern.quote(folder) + "index\\.[\\w.-]+")) {
        return true;
      }
    }
    return false;
  }

  /** If the index cannot be read, it may have said that its section is a draft. */
  private List<Values> passedOn(String index) throws IOException {
    Values asDraft = Values.yaml("draft: true", index, 1);
    try {
      Document section = document(index);
      return Stream.concat(
              section.flag("draft").orElse(false) ? Stream.of(asDraft) : Stream.of(),
              section.values().at("cascade").items().stream())
          .toList();
    } catch (Unreadable e) {
      input
          .findings()
          .warn(e.place(), e.getMessage() + " The entries of its section arrive as drafts.");
      return List.of(asDraft);
    }
  }

  private void stream(Reader reader, Findings counted) throws IOException {
    for (int i = 0; i < names.size(); i++) {
      Optional<Item> item;
      try {
        item = item(FileName.of(names.get(i)), counted);
      } catch (Unreadable e) {
        counted.fail("files", e.place(), String.valueOf(e.getMessage()));
        continue;
      }
      if (item.isPresent()) {
        reader.take(item.get(), (i + 1.0) / names.size());
      }
    }
  }

  private Optional<Item> item(FileName file, Findings counted) throws IOException {
    if (file.isIndex() && !alone) {
      counted.skip("files", "index of a section");
      return Optional.empty();
    }
    Document document = document(file.path());
    boolean generatorPassesOver = generator.kind() == Generator.Kind.JEKYLL && !file.isDatedPost();
    if (file.name().equals("404")
        || (!document.hasFrontMatter()
            && (generatorPassesOver
                || file.path().matches("(?i).*\\.html?")
                || ABOUT_THE_FOLDER.matcher(file.name()).matches()
                || document.body().isBlank()))) {
      counted.skip("files", file.name().equals("404") ? "error page" : "no front matter");
      return Optional.empty();
    }
    document
        .values()
        .tree()
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(key -> !KNOWN_KEY.matcher(Values.plain(key)).matches())
        .forEach(key -> counted.skip("front matter", Line.key(key) + " is not used"));
    List<Values> inherited =
        new ArrayList<>(
            isResource(file) ? List.of(Values.yaml("render: false", file.path(), 1)) : List.of());
    for (String folder = file.path(); !folder.isEmpty(); ) {
      folder = folder.replaceFirst("[^/]*/?$", "");
      inherited.addAll(sections.getOrDefault(folder, List.of()));
      inherited.addAll(folderData.getOrDefault(folder, List.of()));
    }
    inherited.addAll(generator.defaults(file));
    return Optional.of(
        new Article(document, file, inherited, generator, catalogue, input, alone).item());
  }

  private Document document(String name) throws IOException {
    Path file =
        tree.file(name)
            .orElseThrow(
                () ->
                    new Unreadable(name, "It is a link that leads out of the folder, or no file."));
    try {
      return Document.parse(name, TextFile.whole(file, name, input));
    } catch (AccessDeniedException e) {
      throw new Unreadable(name, "This user may not read it.");
    }
  }
}
