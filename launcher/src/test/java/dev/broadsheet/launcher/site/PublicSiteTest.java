package dev.broadsheet.launcher.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PublicSiteTest {
  @AutoClose private final TestSite site = TestSite.start();
  private final Writer writer = site.writer();

  @Test
  void theHomePagePagesThroughPostsNewestFirst() {
    assertThat(site.anyone.get("/").expect(200).html().text()).contains("Nothing here yet");
    for (int day = 10; day < 22; day++) {
      writer.publishAt(writer.draft("Day " + day), "2024-05-" + day + "T12:00:00Z");
    }
    writer.publish(writer.create("pages", JsonObject.of("title", "About")));

    Document home = site.anyone.get("/").html();
    assertThat(home.select("article h2").eachText())
        .hasSize(10)
        .startsWith("Day 21")
        .endsWith("Day 12");
    assertThat(home.select("time").first().text()).isEqualTo("May 21, 2024");
    Document second = site.anyone.get(home.select("a[rel=next]").attr("href")).expect(200).html();
    assertThat(second.select("article h2").eachText()).containsExactly("Day 11", "Day 10");
    assertThat(second.select("a[rel=prev]").attr("href")).isEqualTo("/");
    assertThat(second.select("a[rel=next]")).isEmpty();

    assertThat(site.anyone.get("/page/1").expect(301).header("Location")).isEqualTo("/");
    List.of("/page/3", "/page/0", "/page/x", "/page/99999999999")
        .forEach(path -> site.anyone.get(path).expect(404));
  }

  @Test
  void whatWritersTypeStaysTextOnEveryPage() {
    String text = "</title></textarea>\"'><img src=x onerror=alert(1)> {{ 7*7 }}";
    JsonObject entry =
        writer.publish(
            writer.draft(
                JsonObject.of(
                    "title",
                    text,
                    "excerpt",
                    text,
                    "body",
                    "`" + text + "`",
                    "tags",
                    List.of(text))));
    for (String path :
        List.of(
            "/",
            entry.getString("url"),
            "/admin/content/posts",
            Writer.path(entry).substring("/api".length()))) {
      Document page = site.admin().get(path).expect(200).html();
      assertThat(page.select("[onerror]")).as(path).isEmpty();
      assertThat(page.text()).as(path).contains(text);
    }
  }

  @Test
  void anUnknownAddressGetsAPageWithTheRequestId() {
    for (String path :
        List.of("/nothing", "/a/b/c", "/assets/none.css", "/admin/nothing", "/administrator")) {
      Reply reply = site.anyone.get(path).expect(404);
      assertThat(reply.html().text())
          .containsIgnoringCase("not found")
          .contains(reply.header("X-Request-Id"));
    }
    site.anyone.post("/").expect(405);
  }

  @Test
  void headAnswersAsGetDoesWithoutTheBody() {
    writer.publish(writer.draft("Story"));
    String styles = site.anyone.get("/").html().select("link[rel=stylesheet]").attr("href");
    for (String path :
        List.of(
            "/",
            "/story",
            "/nothing",
            styles,
            "/admin/login",
            "/api/content/posts/story",
            "/api/me")) {
      Reply get = site.anyone.get(path);
      Reply head = site.anyone.send("HEAD", path, null).expect(get.status());
      assertThat(head.header("Content-Type")).isEqualTo(get.header("Content-Type"));
      assertThat(head.header("Content-Length"))
          .as(path)
          .isEqualTo(String.valueOf(get.body().getBytes(UTF_8).length));
      assertThat(
              site.anyone.raw(
                  "HEAD " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n"))
          .endsWith("\r\n\r\n");
    }
    assertThat(site.anyone.get(styles).header("Cache-Control")).contains("immutable");
  }
}
