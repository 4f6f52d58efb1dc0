package dev.broadsheet.launcher.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.launcher.support.Writer;
import dev.broadsheet.shared.infra.http.PublicUrl;
import io.vertx.core.json.JsonObject;
import io.vertx.redis.client.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What a write drops, and what it leaves. */
class FreshnessTest {
  @AutoClose private final TestSite site = TestSite.start();
  private final Writer writer = site.writer();
  private final JsonObject story = writer.published("Story", "first", "Sea");
  private final JsonObject other = writer.published("Other", "text", "Moon");

  private void cache(String... paths) {
    for (String path : paths) {
      site.anyone.get(path);
      assertThat(site.anyone.get(path).outcome()).as(path).isEqualTo("hit");
    }
  }

  @Test
  void anEditShowsAtOnceWhereverItIsShownAndOtherPostsStayCached() {
    String[] showing = {
      "/story",
      "/",
      "/feed.xml",
      "/tag/sea",
      "/author/site-owner",
      "/search?q=story",
      "/api/content",
      "/api/content/posts/story"
    };
    cache(showing);
    cache("/other", "/api/content/posts/other", "/sitemap.xml");
    JsonObject edited = writer.edit(story, JsonObject.of("title", "Story retold"));
    assertThat(Stream.of(showing).map(path -> site.anyone.get(path).outcome())).containsOnly("hit");

    writer.publish(edited);
    assertThat(showing)
        .allSatisfy(path -> assertThat(site.anyone.get(path).body()).as(path).contains("retold"));
    assertThat(site.anyone.get("/sitemap.xml").outcome()).isEqualTo("fwd=uri-miss");
    assertThat(
            Stream.of("/other", "/api/content/posts/other")
                .map(path -> site.anyone.get(path).outcome()))
        .containsOnly("hit");
  }

  @Test
  void noReadAfterAWriteHasTheVersionBeforeIt() {
    AtomicInteger published = new AtomicInteger();
    JsonObject start = writer.publish(writer.edit(story, JsonObject.of("title", "0")));
    Unchecked.atOnce(
        4,
        thread -> {
          for (JsonObject entry = start; published.get() < 25; ) {
            int known = published.get();
            if (thread == 0) {
              entry = writer.publish(writer.edit(entry, JsonObject.of("title", "" + (known + 1))));
              published.incrementAndGet();
            } else {
              assertThat(Integer.parseInt(site.anyone.get("/story").html().select("h1").text()))
                  .isGreaterThanOrEqualTo(known);
            }
          }
          return thread;
        });
  }

  @Test
  void tagsMediaSettingsAndRedirectsDropWhatShowsThem() {
    String photo = site.admin().upload("a.jpg", Pictures.photo(60, 40, 1)).json().getString("id");
    writer.publish(writer.edit(story, JsonObject.of("cover", photo)));
    cache("/story", "/other");
    site.admin()
        .patch(
            "/api/admin/tags/" + story.getJsonArray("tags").getJsonObject(0).getString("id"),
            JsonObject.of("name", "Ocean"))
        .expect(200);
    assertThat(site.anyone.get("/story").body()).contains("Ocean");
    site.admin().patch("/api/admin/media/" + photo, JsonObject.of("alt", "A pier")).expect(200);
    assertThat(site.anyone.get("/story").body()).contains("A pier");

    site.anyone.get("/old").expect(404);
    site.admin()
        .post("/api/admin/redirects", JsonObject.of("from", "/old", "to", "/other"))
        .expect(201);
    site.anyone.get("/old").expect(301);
    assertThat(site.anyone.get("/other").outcome()).isEqualTo("hit");
    site.settings(JsonObject.of("auditRetentionDays", 40)).expect(200);
    assertThat(site.anyone.get("/other").outcome()).isEqualTo("hit");
    site.settings(JsonObject.of("title", "Renamed")).expect(200);
    assertThat(site.anyone.get("/other").body()).contains("Renamed");
    writer.delete(other);
    site.anyone.get("/other").expect(404);
  }

  @Test
  void aScheduledPublishInvalidatesLikeAnyOther() {
    writer.publishAt(writer.draft("Due"), site.clock.instant().plusSeconds(600));
    cache("/");
    site.anyone.get("/due").expect(404);
    site.clock.advance(Duration.ofMinutes(11));
    await().untilAsserted(() -> assertThat(site.anyone.get("/").body()).contains("Due"));
    site.anyone.get("/due").expect(200);
  }

  @Test
  void nodesShareRepliesOnlyWithinOneEditionAndAStartWarmsTheNewest() throws IOException {
    PublicUrl url = PublicUrl.parse("https://news.example");
    Consumer<TestSite.Options> node =
        options -> {
          options.database = site.database;
          options.publicUrl = url;
        };
    Path themed = Files.createDirectories(site.options.folder.resolve("themed/theme"));
    Files.writeString(themed.resolve("head.html"), "<meta name=own>");
    try (TestSite first = new TestSite(node);
        TestSite second = new TestSite(node);
        TestSite third = new TestSite(node.andThen(options -> options.site = themed.getParent()))) {

      assertThat(first.anyone.get("/").outcome()).isEqualTo("hit");
      String page = first.anyone.get("/tag/sea").body();
      await()
          .until(
              () ->
                  site.redis()
                          .send(Command.KEYS, site.redis().key("reply:*"))
                          .await()
                          .orElseThrow()
                          .size()
                      == 4);
      assertThat(second.anyone.get("/tag/sea"))
          .returns("hit; detail=redis", Reply::outcome)
          .returns(page, Reply::body);
      assertThat(third.anyone.get("/tag/sea").body()).contains("<meta name=own>");

      first.anyone.get("/tag/moon").expect(200);
      writer.unpublish(other);
      await().untilAsserted(() -> second.anyone.get("/other").expect(404));
      second.anyone.get("/tag/moon").expect(404);
    }
  }

  @Test
  void aLogThatHasLostItsEndEmptiesTheCache() {
    cache("/story");
    site.sql("UPDATE publications SET title = 'As it was'; DELETE FROM changes WHERE position > 1");
    await().untilAsserted(() -> assertThat(site.anyone.get("/story").body()).contains("As it was"));
    cache("/story");
  }
}
