package dev.broadsheet.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.resource.ResourceAccessor;

/** The changesets that this build has, in order. */
public record Changelog(String file, List<Changeset> changesets) {
  static final String AUTHOR = "broadsheet";

  private static final String BUNDLED = "db/changelog.yaml";
  private static final Pattern INCLUDE = Pattern.compile("file: (\\S+)");
  private static final Pattern CHANGESET =
      Pattern.compile("(?ms)^--changeset \\w+:(\\S+)(.*?)(?=^--changeset|\\z)");
  private static final Pattern TABLE = Pattern.compile("(?m)^CREATE TABLE (\\w+)");
  private static final Pattern LOSS =
      Pattern.compile("(?mi)^--rollback .*(?:DELETE FROM|DROP (?!INDEX|CONSTRAINT|FUNCTION))");

  /** The text has its statements and their rollback. */
  public record Changeset(String id, String text) {
    /** Whether undoing it removes a table, a column or rows. */
    public boolean rollbackLosesData() {
      return LOSS.matcher(text).find();
    }
  }

  public static Changelog bundled() {
    return new Changelog(
        BUNDLED,
        INCLUDE
            .matcher(read(BUNDLED))
            .results()
            .flatMap(file -> CHANGESET.matcher(read(file.group(1))).results())
            .map(found -> new Changeset(found.group(1), found.group(2)))
            .toList());
  }

  public List<String> ids() {
    return changesets.stream().map(Changeset::id).toList();
  }

  /** The tables that any of them makes. Others in the same database are not Broadsheet's. */
  public List<String> tables() {
    return changesets.stream()
        .flatMap(changeset -> TABLE.matcher(changeset.text()).results())
        .map(table -> table.group(1))
        .distinct()
        .toList();
  }

  ResourceAccessor resources() {
    return new ClassLoaderResourceAccessor();
  }

  private static String read(String resource) {
    try (InputStream in = requireNonNull(Changelog.class.getResourceAsStream("/" + resource))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
