package dev.broadsheet.db.schema;

import dev.broadsheet.shared.domain.problem.CommandFailure;
import dev.broadsheet.shared.infra.files.Bundled;
import dev.broadsheet.shared.infra.files.Folder;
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
public record Changesets(String author, List<Changeset> changesets) {
  public static final String SITE = "site";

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

  public static Changesets bundled() {
    return new Changesets(
        BUNDLED,
        INCLUDE
            .matcher(Bundled.text(BUNDLED_FILE))
            .results()
            .flatMap(file -> changesets(Bundled.text(file.group(1))))
            .toList());
  }

  /** From the owner's folder. It blocks. */
  public static Changesets ofSite(Path site) {
    return ofSite(
        Folder.onDisk(site.resolve("migrations")).only(name -> name.endsWith(".sql")).texts());
  }

  /** From the texts of its files, which run in the order of their names. */
  public static Changesets ofSite(Map<String, String> files) {
    List<Changeset> all = new ArrayList<>();
    new TreeMap<>(files)
        .forEach(
            (name, text) -> {
              List<Changeset> own = changesets(text.replace("\r\n", "\n")).toList();
              if (name.endsWith(".sql")
                  && (own.isEmpty()
                      || own.stream().anyMatch(changeset -> !changeset.author().equals(SITE)))) {
                throw new CommandFailure(
                    "In migrations/"
                        + name
                        + ", each changeset must begin with a line such as --changeset site:"
                        + name.replace(".sql", "")
                        + ".");
              }
              all.addAll(name.endsWith(".sql") ? own : List.of());
            });
    return new Changesets(SITE, all);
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
  public Changesets only(List<String> ids) {
    return new Changesets(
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
}
