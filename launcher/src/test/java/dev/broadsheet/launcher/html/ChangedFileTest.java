package dev.broadsheet.launcher.html;

import static dev.broadsheet.launcher.html.HtmlSite.alts;
import static dev.broadsheet.launcher.html.HtmlSite.image;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.api.render.RenderInput;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.content.TextSearch;
import dev.broadsheet.db.html.FreshHtml;
import dev.broadsheet.db.html.StoredHtml;
import dev.broadsheet.db.html.StoredHtmlQueries;
import dev.broadsheet.db.html.StoredHtmlStore;
import dev.broadsheet.db.stamp.EntryCopy;
import dev.broadsheet.launcher.collection.Entities;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.WritePause;
import dev.broadsheet.launcher.support.Writer;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Stored HTML follows the files that it shows. */
class ChangedFileTest {
  @AutoClose private static final TestSite SITE = Entities.site(Entities.VENUES, Entities.EVENTS);

  private final HtmlSite html = new HtmlSite(SITE);
  private final Writer writer = SITE.writer();

  private static List<String> staleTagsAfter(String position) {
    return SITE.sql(
        "SELECT unnest(cache_tags) FROM changes WHERE action = 'cache_refreshed' AND position > "
            + position);
  }

  private static void uploadWithAlt(byte[] bytes, String alt) {
    String fields =
        "--cut\r\nContent-Disposition: form-data; name=\"alt\"\r\n\r\n"
            + alt
            + "\r\n--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"pier.jpg\"\r\n\r\n";
    byte[] form =
        Buffer.buffer(fields).appendBytes(bytes).appendString("\r\n--cut--\r\n").getBytes();
    SITE.admin()
        .with("Content-Type", "multipart/form-data; boundary=cut")
        .sendBytes("POST", "/api/admin/media", HttpRequest.BodyPublishers.ofByteArray(form))
        .expect(201);
  }

  private static String position() {
    return SITE.sql("SELECT max(position) FROM changes").get(0);
  }

  @Test
  void newTextsReachWhatWasPublishedAndNotTheUnpublishedWords() {
    JsonObject file = html.newImage("Old");
    JsonObject entry =
        writer.published("Quay", image(file) + "\n\nPublic ![Own](" + file.getString("url") + ")");
    for (String body : List.of("Secret", "Secret " + image(file))) {
      entry = writer.edit(entry, JsonObject.of("body", body, "autosave", true));
    }
    assertThat(alts(SITE.anyone.get("/quay").html())).containsExactly("Old", "Own");

    SITE.admin()
        .patch(HtmlSite.path(file), JsonObject.of("alt", "New", "caption", "Lighthouse"))
        .expect(200);
    html.awaitJobs();

    assertThat(alts(SITE.anyone.get("/quay").html())).containsExactly("New", "Own");
    assertThat(html.published(entry).text()).isEqualTo("Lighthouse Public");
    assertThat(html.working(entry).text()).isEqualTo("Secret");
    assertThat(alts(html.working(entry))).containsExactly("New");
    assertThat(SITE.anyone.get("/api/content?keyword=lighthouse").each("slug"))
        .containsExactly("quay");
  }

  @Test
  void itIsNoEditAndDropsOnlyWhatChanged() {
    JsonObject file = html.newImage("Old");
    JsonObject changed = writer.published("Changed", image(file), "Boats");
    writer.published("Own text", "![Own](" + file.getString("url") + ")", "Trains");
    writer.published("Link", "[Photo](" + file.getString("url") + ")", "Trains");
    String history =
        """
        SELECT concat_ws(' ', e.version, e.updated_at, p.version, p.updated_at, p.published_at,
          (SELECT count(*) FROM revisions WHERE entry_id = e.id), (SELECT count(*) FROM audit_records WHERE subject_id = e.id),
          (SELECT count(*) FROM changes WHERE subject_id = e.id))
        FROM entries e JOIN publications p USING (id) WHERE id = ?
        """;
    List<String> before = html.sql(changed, history);
    String position = position();

    html.describe(file, "New");
    html.awaitJobs();

    assertThat(alts(html.published(changed))).containsExactly("New");
    assertThat(html.sql(changed, history)).isEqualTo(before);
    assertThat(
            SITE.sql(
                "SELECT action FROM changes WHERE position > " + position + " ORDER BY position"))
        .containsExactly("media_edited", "cache_refreshed");
    assertThat(staleTagsAfter(position))
        .filteredOn(tag -> tag.startsWith("entry-"))
        .containsExactly("entry-" + changed.getString("id"));
    assertThat(staleTagsAfter(position))
        .anyMatch(tag -> tag.endsWith("tag/boats"))
        .noneMatch(tag -> tag.endsWith("tag/trains"));
  }

  @Test
  void aFileThatIsDeletedAndArrivesAgainIsFollowed() {
    byte[] bytes = HtmlSite.newPhoto(600);
    JsonObject file = SITE.admin().upload("pier.jpg", bytes).expect(201).json();
    JsonObject entry = writer.published("Pier", image(file));
    assertThat(html.published(entry).select("[srcset]")).isNotEmpty();

    SITE.admin().delete(HtmlSite.path(file) + "?force=true").expect(204);
    html.awaitJobs();
    assertThat(html.published(entry).select("[srcset], [width]")).isEmpty();
    assertThat(html.sql(entry, "SELECT media_ids FROM publications WHERE id = ?"))
        .containsExactly("{}");

    JsonObject again = SITE.admin().upload("pier.jpg", bytes).expect(201).json();
    html.awaitJobs();
    assertThat(html.published(entry).select("img[width=600][srcset]")).hasSize(1);
    SITE.admin().delete(HtmlSite.path(again)).expect(ErrorCode.IN_USE);

    uploadWithAlt(bytes, "Filled");
    html.awaitJobs();
    assertThat(alts(html.published(entry))).containsExactly("Filled");
  }

  @Test
  void publishedRichTextFollowsAndKeepsItsOtherFiles() {
    JsonObject file = html.newImage("Old");
    JsonObject poster = html.newImage("Poster");
    JsonObject event =
        writer.publish(
            writer.create(
                "events",
                Entities.entry(
                    "Gala",
                    "startsAt",
                    "2030-01-01T10:00:00Z",
                    "programme",
                    "Overture\n\n" + image(file),
                    "poster",
                    poster.getString("id"))));
    writer.edit(
        event, JsonObject.of("fields", JsonObject.of("programme", "Secret", "poster", null)));
    assertThat(html.shown(event).getJsonObject("fields").getString("programme")).contains("Old");

    SITE.admin()
        .patch(HtmlSite.path(file), JsonObject.of("alt", "New", "caption", "Trombones"))
        .expect(200);
    html.awaitJobs();

    Document programme =
        Jsoup.parse(html.shown(event).getJsonObject("fields").getString("programme"));
    assertThat(alts(programme)).containsExactly("New");
    assertThat(programme.text()).isEqualTo("Overture Trombones");
    assertThat(SITE.anyone.get("/api/content?keyword=trombones").each("slug"))
        .containsExactly("gala");
    SITE.admin().delete(HtmlSite.path(poster)).expect(ErrorCode.IN_USE);
  }

  @Test
  void aSaveThatCommitsAfterTheFilesJobEndsRight() {
    JsonObject file = html.newImage("Old");
    CompletableFuture<JsonObject> save;
    try (WritePause pause =
        new WritePause(SITE.database, "INSERT", "audit_records", "NEW.action = 'entry_created'")) {
      save = pause.start(() -> writer.draft(JsonObject.of("body", image(file))));
      html.describe(file, "New");
      html.awaitJobs();
      assertThat(save).isNotDone();
    }
    JsonObject entry = save.join();
    html.awaitJobs();
    assertThat(alts(html.working(entry))).containsExactly("New");
  }

  @Test
  void aPublishThatHoldsTheEntryDuringTheFilesJobEndsRight() {
    JsonObject file = html.newImage("Old");
    JsonObject held = writer.draft(JsonObject.of("title", "Held", "body", image(file)));
    JsonObject free = writer.draft(JsonObject.of("title", "Free", "body", image(file)));
    html.awaitJobs();
    CompletableFuture<JsonObject> publish;
    try (WritePause pause =
        new WritePause(
            SITE.database, "INSERT", "audit_records", "NEW.action = 'entry_published'")) {
      publish = pause.start(() -> writer.publish(held));
      html.describe(file, "New");
      await().until(() -> alts(html.working(free)).equals(List.of("New")));
      assertThat(publish).isNotDone();
    }
    publish.join();
    html.awaitJobs();
    assertThat(alts(html.published(held))).containsExactly("New");
    assertThat(alts(html.working(held))).containsExactly("New");
  }

  @Test
  void whatWasRenderedBeforeASaveIsNotStoredAfterIt() {
    JsonObject entry = writer.published("Overtaken", "First");
    List<UUID> ids = List.of(UUID.fromString(entry.getString("id")));
    Database database = new Database(SITE.server.vertx(), SITE.database, SITE.clock, commit -> {});
    Rendering late = BodyRenderer.renderNow(RenderInput.of(Format.MARKDOWN, "Late"));
    FreshHtml.Body body = new FreshHtml.Body(late, TextSearch.index("", "", "Late"));

    for (EntryCopy copy : EntryCopy.values()) {
      StoredHtml read =
          new StoredHtmlQueries(SITE.types(), BodyRenderer.VERSION)
              .read(database.read(), copy, ids)
              .await()
              .get(0);
      entry = writer.publish(writer.edit(entry, JsonObject.of("body", copy.name())));
      List<FreshHtml> batch = List.of(new FreshHtml(read, late.stamp(), body, Map.of()));
      database
          .write(
              Tx.Origin.nobody(Caller.system()),
              tx -> new StoredHtmlStore(SITE.types()).replace(tx, copy, batch))
          .await();

      assertThat(
              html.sql(
                  entry,
                  "SELECT e.html || p.html FROM entries e JOIN publications p USING (id) WHERE id = ?"))
          .containsExactly(("<p>" + copy + "</p>\n").repeat(2));
    }
  }
}
