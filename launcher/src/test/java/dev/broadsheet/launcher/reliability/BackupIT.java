package dev.broadsheet.launcher.reliability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.api.backup.BackupFile;
import dev.broadsheet.db.schema.Changesets;
import dev.broadsheet.db.schema.Migrations;
import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.job.Jobs;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.domain.access.Role;
import dev.broadsheet.shared.domain.text.Sha256;
import dev.broadsheet.shared.infra.files.Folder;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
  @TempDir Path folder;

  private static Map<String, String> dataOf(TestSite site) {
    Map<String, String> environment = ServerProcess.on(site.database, Backends.redis());
    environment.putAll(
        Map.of(
            "BROADSHEET_DATA",
            site.options.folder.toString(),
            "BROADSHEET_SITE",
            site.options.site.toString()));
    return environment;
  }

  private ServerProcess run(TestSite site, String... arguments) {
    return ServerProcess.run(folder, dataOf(site), arguments);
  }

  private static List<String> rows(TestSite site, String table) {
    return site.sql(
        "SELECT (to_jsonb(t) - 'history' - CASE WHEN '"
            + table
            + "' = 'site' THEN 'id' ELSE '' END)::text FROM "
            + table
            // Other jobs come and go on a running site.
            + (table.equals("jobs") ? " t WHERE status = 'failed'" : " t")
            + " ORDER BY 1");
  }

  private static Map<String, String> files(Path root) {
    return Folder.onDisk(root).files().entrySet().stream()
        .collect(toMap(Map.Entry::getKey, file -> Sha256.hex(file.getValue())));
  }

  @Test
  void madeUnderWritesItHoldsOneMomentAndMadeAtRestEverything() throws IOException {
    try (TestSite site = TestSite.start();
        TestSite elsewhere = TestSite.empty()) {
      Files.writeString(
          Files.createDirectories(site.options.site.resolve("theme")).resolve("robots.txt"),
          "User-agent: *");
      site.user("editor", Role.EDITOR);
      String photo =
          site.admin()
              .upload("photo.jpg", Pictures.photo(600, 400, 1))
              .expect(201)
              .json()
              .getString("id");
      site.admin().patch("/api/me", JsonObject.of("picture", photo)).expect(200);
      site.writer()
          .publish(
              site.writer()
                  .draft(
                      JsonObject.of(
                          "title",
                          "Tab\tand \\N 東京",
                          "body",
                          "One\r\n\\.\ntwo",
                          "cover",
                          photo,
                          "tags",
                          List.of("Odd"))));
      try (Traffic traffic = new Traffic(site.anyone, site.admin(), Duration.ZERO)) {
        List<String> before =
            rows(site, "revisions").stream().filter(row -> row.contains("Note")).toList();
        ServerProcess backup = run(site, "backup", "busy.zip");
        for (String last = null; backup.output().isEmpty() && backup.log().isEmpty(); ) {
          String next =
              site.admin()
                  .upload("a.mp4", Pictures.video(UUID.randomUUID().toString()))
                  .expect(201)
                  .json()
                  .getString("id");
          if (last != null) {
            site.admin().delete("/api/admin/media/" + last).expect(204);
          }
          last = next;
        }
        assertThat(backup.success()).contains("Wrote busy.zip");
        assertThat(traffic.end("Backup under writes", site.admin()))
            .isEqualTo(new Traffic.Counts(0, 0, 0, 0));
        run(elsewhere, "restore", "busy.zip").success();
        assertThat(rows(elsewhere, "revisions")).containsAll(before);
      }
      // Each write adds to the audit trail, so a table from another moment would disagree with it.
      assertThat(elsewhere.sql("SELECT id FROM entries ORDER BY 1"))
          .isEqualTo(
              elsewhere.sql(
                  "SELECT subject_id FROM audit_records WHERE action = 'entry_created' ORDER BY 1"));
      assertThat(elsewhere.sql("SELECT id || ' ' || version FROM entries ORDER BY 1"))
          .isEqualTo(
              elsewhere.sql(
                  "SELECT entry_id || ' ' || max(version) FROM revisions GROUP BY entry_id ORDER BY 1"));
      assertThat(rows(site, "changes")).containsAll(rows(elsewhere, "changes"));
      assertThat(rows(site, "audit_records")).containsAll(rows(elsewhere, "audit_records"));
      elsewhere
          .admin()
          .get("/api/admin/media")
          .each("url")
          .forEach(url -> elsewhere.anyone.get(url).expect(200));

      site.settings(JsonObject.of("title", "After the rush")).expect(200);
      new Jobs(site).add("import", "failed", "-1 hour", "Kept for a retry");
      run(site, "backup", "quiet.zip").success();
      assertThat(
              PosixFilePermissions.toString(
                  Files.getPosixFilePermissions(folder.resolve("quiet.zip"))))
          .isEqualTo("rw-------");
      assertThat(run(elsewhere, "restore", "quiet.zip").refusal())
          .contains("already holds a site", "--overwrite");
      elsewhere.writer().published("Only here", "Text.");
      elsewhere.admin().upload("own.mp4", Pictures.video("only here")).expect(201);
      elsewhere.anyone.get("/only-here").expect(200);
      run(elsewhere, "restore", "quiet.zip", "--overwrite").success();
      Changesets.bundled()
          .tables()
          .forEach(
              table -> assertThat(rows(elsewhere, table)).as(table).isEqualTo(rows(site, table)));
      assertThat(files(elsewhere.options.folder.resolve("media")))
          .isNotEmpty()
          .isEqualTo(files(site.options.folder.resolve("media")));
      assertThat(files(elsewhere.options.site)).isNotEmpty().isEqualTo(files(site.options.site));
      await().until(() -> elsewhere.anyone.get("/only-here").status() == 404);
      assertThat(elsewhere.anyone.get("/steady").body()).contains("After the rush");
      elsewhere
          .anyone
          .get(elsewhere.writer().published("Afterwards", "Text.").getString("url"))
          .expect(200);
    }
  }

  @Test
  void itIsTheWayFromTheEmbeddedDatabaseToAnotherAndBringsAnOlderSchemaForward() {
    UnpackedPostgres.copyInto(folder.resolve("data"));
    ServerProcess.run(folder, Map.of(), "seed", "--posts=3").success();
    assertThat(ServerProcess.run(folder, Map.of(), "migrate", "rollback", "--count=2").refusal())
        .contains("--allow-data-loss");
    assertThat(
            ServerProcess.run(
                    folder, Map.of(), "migrate", "rollback", "--count=2", "--allow-data-loss")
                .success())
        .containsPattern("(undone .*\n){2}");
    assertThat(ServerProcess.run(folder, Map.of(), "migrate", "--data=other", "rollback").refusal())
        .contains("--data must come after 'rollback'");
    assertThat(ServerProcess.run(folder, Map.of(), "migrate", "status").success())
        .contains("applied  site", "2 pending");
    ServerProcess.run(folder, Map.of(), "backup", "old.zip").success();
    assertThat(ServerProcess.run(folder, Map.of(), "backup", "nightly/").success())
        .containsPattern("nightly/broadsheet-\\d+T\\d+Z.zip");
    try (TestSite site = TestSite.empty()) {
      assertThat(run(site, "restore", "old.zip").success()).contains("Restored 3 entries");
      assertThat(Migrations.apply(site.database)).isEmpty();
      await().until(() -> site.anyone.get("/api/content/posts").each("title").size() == 3);
    }
  }

  @Test
  void aDamagedOrNewerBackupIsRefusedBeforeAnythingChanges() throws IOException {
    try (TestSite site = TestSite.start()) {
      site.admin().upload("a.mp4", Pictures.video("the frames")).expect(201);
      run(site, "backup", "good.zip").success();
      String good = Files.readString(folder.resolve("good.zip"), ISO_8859_1);
      Files.writeString(
          folder.resolve("changed.zip"), good.replace("the frames", "the flames"), ISO_8859_1);
      Files.writeString(
          folder.resolve("cut.zip"), good.substring(0, good.length() / 2), ISO_8859_1);
      try (FileSystem newer =
          FileSystems.newFileSystem(
              Files.copy(folder.resolve("good.zip"), folder.resolve("newer.zip")))) {
        Files.writeString(
            newer.getPath("manifest.json"),
            Files.readString(newer.getPath("manifest.json"))
                .replace("],\"siteChangesets\"", ",\"later\"],\"siteChangesets\""));
      }
      site.writer().published("Kept", "Text.");
      Map.of(
              "changed.zip",
              "a.mp4 has changed",
              "cut.zip",
              "cut short",
              "newer.zip",
              "newer Broadsheet",
              "none.zip",
              "no file")
          .forEach(
              (file, message) ->
                  assertThat(run(site, "restore", file, "--overwrite").refusal())
                      .contains(message));
      assertThat(run(site, "restore", "good.zip", "--dry-run").success()).contains("whole");
      assertThat(site.sql("SELECT title FROM entries")).containsExactly("Kept");
      assertThat(ServerProcess.run(folder, Map.of(), "backup", "typo.zip", "--data=typo").refusal())
          .contains("There is no site");
    }
  }

  @Test
  void aServerMakesThemOnItsScheduleAndKeepsTheNewest() throws IOException {
    Files.createFile(folder.resolve("notes.zip"));
    try (TestSite site = new TestSite(options -> options.backups = folder)) {
      List<String> seen = new ArrayList<>();
      for (int day = 1; day <= 3; day++) {
        seen.add(
            await()
                .until(
                    () ->
                        Stream.of(folder.toFile().list())
                            .filter(name -> name.endsWith("Z.zip") && !seen.contains(name))
                            .findFirst(),
                    Optional::isPresent)
                .orElseThrow());
        site.clock.advance(Duration.ofHours(day < 3 ? 25 : 0));
      }
      await()
          .untilAsserted(
              () ->
                  assertThat(folder.toFile().list())
                      .containsExactlyInAnyOrder("notes.zip", seen.get(1), seen.get(2)));
      try (BackupFile newest = BackupFile.verify(folder.resolve(seen.get(2)))) {
        assertThat(newest.manifest().changesets()).isEqualTo(Changesets.bundled().ids());
      }
    }
  }
}
