package dev.broadsheet.launcher.db;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.Jdbc;
import dev.broadsheet.db.schema.Changesets;
import dev.broadsheet.db.schema.Migrations;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.TestSite;
import io.vertx.core.json.JsonObject;
import java.net.http.HttpRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class RollbackTest {
  private static final String SCHEMA =
      """
      WITH own AS (SELECT oid FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relname NOT LIKE 'databasechangelog%')
      SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull, attstorage, attcompression, pg_get_expr(adbin, adrelid))
        FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) WHERE attrelid IN (TABLE own) AND attnum > 0 AND NOT attisdropped
      UNION ALL SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid IN (TABLE own)
      UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid IN (TABLE own)
      UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid IN (TABLE own) AND NOT tgisinternal
      UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = current_schema()::regnamespace
      ORDER BY 1
      """;

  @Test
  void eachChangesetRollsBackToTheSchemaBeforeItOnASiteWithData() {
    Deque<List<String>> schemas = new ArrayDeque<>();
    try (Jdbc jdbc = Jdbc.open(Backends.newDatabase())) {
      jdbc.beginExclusively();
      Migrations migrations = new Migrations(jdbc);
      while (!migrations.pending().isEmpty()) {
        schemas.push(jdbc.run(SCHEMA));
        migrations.advance(1);
      }
    }
    DatabaseUrl used;
    try (TestSite site = TestSite.start()) {
      site.writer()
          .publish(
              site.writer()
                  .edit(
                      site.writer().published("Story", "Text.", "Tag"),
                      JsonObject.of("slug", "moved")));
      site.admin()
          .upload(
              "/api/me/picture",
              "me.jpg",
              HttpRequest.BodyPublishers.ofByteArray(Pictures.photo(60, 40, 1)))
          .expect(200);
      site.admin().patch("/api/me", JsonObject.of("slug", "renamed")).expect(200);
      used = site.database;
    }
    try (Jdbc jdbc = Jdbc.open(used)) {
      jdbc.beginExclusively();
      Migrations migrations = new Migrations(jdbc);
      assertThat(schemas).hasSameSizeAs(migrations.applied());
      while (!schemas.isEmpty()) {
        String changeset = Migrations.last(jdbc, List.of(Changesets.bundled()), 1).get(0).id();
        migrations.rollBack(1);
        assertThat(jdbc.run(SCHEMA)).as(changeset).isEqualTo(schemas.pop());
      }
    }
  }
}
