package dev.broadsheet.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.broadsheet.shared.problem.StartFailure;
import dev.broadsheet.shared.view.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Changesets, in order: this build's own, or those of the owner's folder.
 *
 * @param author what Liquibase files them under
 */
public record Changelog(String author, List<Changeset> changesets) {
  public static final String SITE = "site";
  public static final Changelog NO_SITE = new Changelog(SITE, List.of());

  static final String BUNDLED = "broadsheet";
  static final String BUNDLED_FILE = "db/changelog.yaml";

  private static final Pattern INCLUDE = Pattern.compile("file: (\\S+)");
  private static final Pattern CHANGESET =
      Pattern.compile("(?ms)^--changeset (\\w+):(\\S+).*?(?=^--changeset|\\z)");
  private static final Pattern TABLE = Pattern.compile("(?m)^CREATE TABLE (\\w+)");
  private static final Pattern LOSS =
      Pattern.compile(
          "(?mi)^--rollback .*(?:DELETE FROM (?!collections )|DROP (?!INDEX|CONSTRAINT|FUNCTION|NOT NULL))");

  /** The text has its statements and their rollback. */
  public record Changeset(String author, String id, String text) {
    /** Whether undoing it removes a table, a column or rows. */
    public boolean rollbackLosesData() {
      return LOSS.matcher(text).find();
    }
  }

  public static Changelog bundled() {
    return new Changelog(
        BUNDLED,
        INCLUDE
            .matcher(read(BUNDLED_FILE))
            .results()
            .flatMap(file -> changesets(read(file.group(1))))
            .toList());
  }

  /** From the owner's folder. It blocks. */
  public static Changelog ofSite(Path site) {
    return ofSite(Folder.onDisk(site.resolve("migrations")).texts());
  }

  /** From the texts of its files, which run in the order of their names. */
  public static Changelog ofSite(Map<String, String> files) {
    List<Changeset> all = new ArrayList<>();
    new TreeMap<>(files)
        .forEach(
            (name, text) -> {
              List<Changeset> own = changesets(text.replace("\r\n", "\n")).toList();
              if (name.endsWith(".sql")
                  && (own.isEmpty()
                      || own.stream().anyMatch(changeset -> !changeset.author().equals(SITE)))) {
                throw new StartFailure(
                    "In migrations/"
                        + name
                        + ", each changeset must begin with a line such as --changeset site:"
                        + name.replace(".sql", "")
                        + ".");
              }
              all.addAll(name.endsWith(".sql") ? own : List.of());
            });
    return new Changelog(SITE, all);
  }

  private static Stream<Changeset> changesets(String text) {
    return CHANGESET
        .matcher(text)
        .results()
        .map(found -> new Changeset(found.group(1), found.group(2), found.group()));
  }

  public List<String> ids() {
    return changesets.stream().map(Changeset::id).toList();
  }

  /** Those with these ids, in their order. */
  public Changelog only(List<String> ids) {
    return new Changelog(
        author,
        ids.stream()
            .flatMap(id -> changesets.stream().filter(changeset -> changeset.id().equals(id)))
            .toList());
  }

  /** The tables that any of them makes. Others in the same database are not Broadsheet's. */
  public List<String> tables() {
    return changesets.stream()
        .flatMap(changeset -> TABLE.matcher(changeset.text()).results())
        .map(table -> table.group(1))
        .distinct()
        .toList();
  }

  private static String read(String resource) {
    try (InputStream in = requireNonNull(Changelog.class.getResourceAsStream("/" + resource))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
