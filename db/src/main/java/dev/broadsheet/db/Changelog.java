package dev.broadsheet.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changesets that this build has. */
final class Changelog {
  static final String FILE = "db/changelog.yaml";
  static final String AUTHOR = "broadsheet";

  private static final Pattern INCLUDE = Pattern.compile("file: (\\S+)");
  private static final Pattern CHANGESET =
      Pattern.compile("(?m)^--changeset " + AUTHOR + ":(\\S+)");

  private Changelog() {}

  /** Their ids, in order. */
  static Set<String> bundled() {
    return all(INCLUDE, FILE)
        .flatMap(file -> all(CHANGESET, file))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Stream<String> all(Pattern pattern, String resource) {
    try (InputStream in = requireNonNull(Changelog.class.getResourceAsStream("/" + resource))) {
      return pattern
          .matcher(new String(in.readAllBytes(), UTF_8))
          .results()
          .map(found -> found.group(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
