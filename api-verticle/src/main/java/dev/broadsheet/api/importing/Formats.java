package dev.broadsheet.api.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.api.importing.ghost.GhostSource;
import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.input.TextFile;
import dev.broadsheet.api.importing.input.Tree;
import dev.broadsheet.api.importing.input.Unreadable;
import dev.broadsheet.api.importing.input.Unzipper;
import dev.broadsheet.api.importing.markdown.ExportSource;
import dev.broadsheet.api.importing.markdown.MarkdownSource;
import dev.broadsheet.api.importing.source.Source;
import dev.broadsheet.api.importing.wordpress.WordPressSource;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises an export by its content. */
final class Formats {
  private static final int BEGINNING_LENGTH = 16 * 1024;

  /** The trees are where its media may be. The names of its files are in the first. */
  record Found(Source source, List<Tree> trees) {}

  private Formats() {}

  /** A zip is unpacked into the scratch folder. */
  static Found open(ImportRequest request, Input input, Path scratch, long maxUnpackedBytes)
      throws IOException {
    Path path = request.path().toAbsolutePath();
    if (Files.isDirectory(path)) {
      return inFolder(new Tree(path), request.name(), input);
    }
    if (!Files.isRegularFile(path)) {
      throw new Unreadable(request.name(), "There is no such file or folder.");
    }
    if (Unzipper.isZip(path)) {
      Tree unpacked = new Tree(Files.createDirectories(scratch));
      Unzipper.unpack(path, request.name(), unpacked, maxUnpackedBytes, input.findings());
      return inFolder(unpacked, request.name(), input);
    }
    Path folder = requireNonNull(path.getParent());
    String beginning = beginning(path, input);
    if (WordPressSource.recognises(beginning)) {
      return new Found(
          new WordPressSource(Map.of(request.name(), path), input),
          List.of(new Tree(folder.resolve("wp-content"))));
    }
    if (GhostSource.recognises(beginning)) {
      return new Found(
          new GhostSource(path, request.name(), input),
          List.of(new Tree(folder.resolve("content"))));
    }
    if (MarkdownSource.TEXT_FILE.matcher(request.name()).matches()) {
      return new Found(
          new MarkdownSource(new Tree(folder), path.getFileName().toString(), input),
          List.of(new Tree(folder)));
    }
    throw noExport(request.name(), beginning.isBlank() ? "It is empty. " : "");
  }

  private static Found inFolder(Tree given, String name, Input input) throws IOException {
    Tree tree = given.unwrapped();
    if (tree.file(ExportSource.INDEX).isPresent()) {
      return new Found(new ExportSource(tree, input), List.of(tree));
    }
    List<String> names = tree.names(folder -> !folder.matches("(?:.*/)?(?:themes|plugins|_site)"));
    Map<String, Path> wordPress = new LinkedHashMap<>();
    Map<String, Path> ghost = new LinkedHashMap<>();
    for (String file :
        names.stream()
            .filter(each -> each.matches("(?i)(?:[^/]*/){0,2}[^/]*\\.(?:xml|wxr|json)"))
            .toList()) {
      Optional<Path> path = tree.file(file);
      String beginning = path.isEmpty() ? "" : beginning(path.get(), input);
      if (WordPressSource.recognises(beginning)) {
        wordPress.put(file, path.orElseThrow());
      } else if (GhostSource.recognises(beginning)
          && beginning.matches("(?is).*\"(?:exported_on|posts)\".*")) {
        ghost.put(file, path.orElseThrow());
      }
    }
    if (ghost.size() + Math.min(1, wordPress.size()) > 1) {
      throw new Unreadable(
          name,
          "It holds several exports: "
              + Stream.concat(ghost.keySet().stream(), wordPress.keySet().stream())
                  .collect(joining(", "))
              + ". Import one at a time.");
    }
    if (!wordPress.isEmpty()) {
      return new Found(new WordPressSource(wordPress, input), List.of(tree));
    }
    for (Map.Entry<String, Path> only : ghost.entrySet()) {
      return new Found(new GhostSource(only.getValue(), only.getKey(), input), List.of(tree));
    }
    if (names.stream().noneMatch(file -> MarkdownSource.TEXT_FILE.matcher(file).matches())) {
      throw noExport(name, "");
    }
    return new Found(new MarkdownSource(tree, null, input), List.of(tree));
  }

  private static String beginning(Path file, Input input) throws IOException {
    try (TextFile text =
        new TextFile(
            file, "", new Input(new Findings(), input.charset(), input.zone(), "", input.now()))) {
      CharBuffer beginning = CharBuffer.allocate(BEGINNING_LENGTH);
      for (int read = 0; read >= 0 && beginning.hasRemaining(); ) {
        read = text.read(beginning);
      }
      return beginning.flip().toString();
    }
  }

  static Unreadable noExport(String name, String finding) {
    return new Unreadable(
        name,
        finding
            + "It is not an export from WordPress (XML) or Ghost (JSON), and no folder or zip of Markdown.");
  }
}
