package dev.broadsheet.transfer.importing;

import dev.broadsheet.api.redirect.DerivedAddress;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.transfer.input.FileTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the file behind a link in the folders that an import was given. */
record MediaFinder(List<FileTree> trees) {
  /** Where generators and exports keep what is served from the site's root. */
  private static final List<String> ROOTS =
      List.of(
          "",
          "static/",
          "content/",
          "source/",
          "public/",
          "src/",
          "src/assets/",
          "assets/",
          "uploads/",
          "wp-content/uploads/",
          "images/");

  /**
   * A link often names a smaller copy. The original comes first, since copies are made here anew.
   */
  static List<String> spellings(String path) {
    String original = DerivedAddress.original(path);
    // WordPress may keep a large or turned picture under a second name, and plugins add formats.
    String plain =
        DerivedAddress.original(
            path.replaceFirst("(?i)(?<=\\.(?:jpe?g|png|gif))\\.(?:webp|avif)$", "")
                .replaceFirst("(?:@2x|-scaled|-rotated)(?=\\.\\w+$)", ""));
    return Stream.of(original, path, plain, plain.replaceFirst("(?=\\.\\w+$)", "-scaled"))
        .distinct()
        .toList();
  }

  /** {@code file} is the path of the entry's own file, or empty. */
  Optional<Path> find(ParsedLink link, String file, boolean ownHost) {
    String path = Escapes.decode(link.path());
    if (link.origin().isEmpty() && !path.startsWith("/") && !file.isEmpty()) {
      // Beside the entry, in the folder of its name, or seen from its address, which is one folder
      // deeper.
      Optional<Path> near =
          Stream.of(file, file.replaceFirst("\\.\\w+$", "/"))
              .flatMap(base -> trees.get(0).file(ParsedLink.resolve(base, path)).stream())
              .findFirst();
      if (near.isPresent()) {
        return near;
      }
    }
    return ownHost
        ? spellings(path).stream().flatMap(this::anywhere).findFirst()
        : Optional.empty();
  }

  /**
   * Tries ever shorter suffixes of the path, since the given folder may be any part of the old
   * site.
   */
  private Stream<Path> anywhere(String path) {
    List<String> parts =
        Stream.of(path.split("/")).filter(part -> !part.matches("\\.{0,2}")).toList();
    return IntStream.range(0, parts.size())
        .mapToObj(first -> String.join("/", parts.subList(first, parts.size())))
        .flatMap(
            end ->
                trees.stream()
                    .filter(tree -> Files.isDirectory(tree.root()))
                    .flatMap(
                        tree -> ROOTS.stream().flatMap(root -> tree.file(root + end).stream())));
  }
}
