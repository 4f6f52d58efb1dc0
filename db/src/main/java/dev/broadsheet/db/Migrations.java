package dev.broadsheet.db;

import dev.broadsheet.shared.problem.StartFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The state of the schema, and changing it. This blocks.
 *
 * <p>A change is one transaction under an advisory lock. Nodes that start together take turns, and
 * a process that is killed half-way leaves neither part of a schema nor Liquibase's lock behind.
 */
public final class Migrations {
  private final Jdbc jdbc;
  private final Changelog changelog = Changelog.bundled();

  public Migrations(Jdbc jdbc) {
    this.jdbc = jdbc;
  }

  /** Brings the schema up to date, and gives the changesets that this took. */
  public static List<String> apply(DatabaseUrl url) {
    try (Jdbc jdbc = Jdbc.open(url)) {
      Migrations migrations = new Migrations(jdbc);
      // Liquibase takes more than a second to find that it has nothing to do.
      if (migrations.pending().isEmpty()) {
        return List.of();
      }
      jdbc.beginExclusively();
      List<String> pending = migrations.pending();
      migrations.advance(pending.size());
      jdbc.commit();
      return pending;
    }
  }

  /** For work that must change nothing. */
  public static void requireCurrent(DatabaseUrl url) {
    try (Jdbc jdbc = Jdbc.open(url)) {
      if (!new Migrations(jdbc).pending().isEmpty()) {
        throw new StartFailure(
            "The schema of " + url + " is not up to date. Run 'broadsheet migrate' first.");
      }
    }
  }

  /** In order. A database with one that this build lacks is refused. */
  public List<String> applied() {
    List<String> ids =
        jdbc.hasTable("databasechangelog")
            ? jdbc.run(
                "SELECT id FROM databasechangelog WHERE author = ? ORDER BY orderexecuted",
                Changelog.AUTHOR)
            : List.of();
    if (!changelog.ids().containsAll(ids)) {
      throw new StartFailure(
          "The database "
              + jdbc.url
              + " was migrated by a newer Broadsheet than this one. Run that version, or roll back with it first.");
    }
    return ids;
  }

  public List<String> pending() {
    List<String> applied = applied();
    return changelog.ids().stream().filter(id -> !applied.contains(id)).toList();
  }

  /** The last of those applied, newest first. */
  public List<Changelog.Changeset> last(int count) {
    List<Changelog.Changeset> applied =
        new ArrayList<>(changelog.changesets().subList(0, applied().size()));
    Collections.reverse(applied);
    return applied.subList(0, Math.min(count, applied.size()));
  }

  /** The tables that the site has now. */
  public List<String> tables() {
    return changelog.tables().stream().filter(jdbc::hasTable).toList();
  }

  /** This and the next are for the caller's exclusive transaction. */
  public void advance(int count) {
    Changesets.apply(jdbc, changelog, count);
  }

  public void rollBack(int count) {
    Changesets.rollBack(jdbc, changelog, count);
  }
}
