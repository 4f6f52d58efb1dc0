package dev.broadsheet.launcher.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What programs read: feeds, the sitemap and a page's metadata. */
class SyndicationTest {
  private static final String AWKWARD = "</script></title>\"'&<b>]]> {{ 7*7 }}";

  @AutoClose private final TestSite site = TestSite.start();
  private final Writer writer = site.writer();

  @Test
  void theFeedIsWellFormedWhateverWasPastedAndItsLinksAreAbsolute() {
    site.settings(JsonObject.of("title", AWKWARD, "language", "de")).expect(200);
    JsonObject entry =
        writer.draft(
            JsonObject.of(
                "title",
                "Bell\u0007\uFFFF " + AWKWARD,
                "slug",
                "bell",
                "tags",
                List.of(AWKWARD),
                "body",
                "a\u0007b\fc <3 [near](/other) ![pic](img/a.png) `href=\"/x\"`"));
    writer.publishAt(entry, "2024-03-01T10:00:00Z");

    Reply reply = site.anyone.get("/feed.xml").expect(200);
    Document feed = reply.xml();
    assertThat(reply.header("Content-Type")).startsWith("application/rss+xml");
    assertThat(feed.select("channel > title, category").eachText())
        .containsExactly(AWKWARD, AWKWARD);
    assertThat(feed.select("item > title").text()).isEqualTo("Bell " + AWKWARD);
    assertThat(feed.select("pubDate").text()).isEqualTo("Fri, 01 Mar 2024 10:00:00 +0000");
    assertThat(feed.select("item > description").text()).contains("&lt;3");
    assertThat(feed.select("content|encoded").text())
        .contains(
            "href=\"" + site.origin() + "/other\"",
            "src=\"" + site.origin() + "/img/a.png\"",
            "<code>href=\"/x\"</code>");
    assertThat(site.anyone.get("/author/site-owner/feed.xml").xml().select("item > link").text())
        .isEqualTo(site.origin() + "/bell");
  }

  @Test
  void metadataNamesThePageAndStaysText() {
    JsonObject entry =
        writer.publish(
            writer.draft(
                JsonObject.of(
                    "title", AWKWARD, "slug", "é", "excerpt", AWKWARD, "tags", List.of(AWKWARD))));
    Document page = site.anyone.get("/%C3%89?utm_source=x").expect(200).html();
    assertThat(page.select("link[rel=canonical]").attr("href"))
        .isEqualTo(site.origin() + "/%C3%A9");
    assertThat(page.select("[property=og:title], [property=og:description]").eachAttr("content"))
        .containsExactly(AWKWARD, AWKWARD);
    JsonObject data =
        new JsonObject(page.select("script[type=application/ld+json]").first().data());
    assertThat(data.getMap())
        .containsAllEntriesOf(
            Map.of(
                "@type",
                "BlogPosting",
                "headline",
                AWKWARD,
                "keywords",
                List.of(AWKWARD),
                "datePublished",
                entry.getString("publishedAt")));
    assertThat(page.select("script:not([type=application/ld+json]), b")).isEmpty();
  }

  @Test
  void theSitemapBecomesAnIndexWhenItIsLarge() {
    writer.published("Story", "", "Sea");
    assertThat(site.anyone.get("/robots.txt").expect(200).body())
        .contains("Sitemap: " + site.origin() + "/sitemap.xml");
    assertThat(site.anyone.get("/sitemap.xml").xml().select("url > loc").eachText())
        .containsExactlyElementsOf(
            Stream.of("/", "/story", "/tag/sea", "/author/site-owner")
                .map(path -> site.origin() + path)
                .toList());

    site.sql(
        """
        CREATE TEMPORARY TABLE copies AS SELECT jsonb_build_object('id', gen_random_uuid(), 'slug', 'copy-' || n) AS own FROM generate_series(1, 5100) n;
        INSERT INTO entries SELECT copy.* FROM entries e, copies, jsonb_populate_record(e, own) copy;
        INSERT INTO publications SELECT copy.* FROM publications p, copies, jsonb_populate_record(p, own) copy
        """);
    writer.published("Last", "");
    List<String> parts =
        site.anyone.get("/sitemap.xml").xml().select("sitemapindex > sitemap > loc").eachText();
    assertThat(parts).hasSize(2);
    assertThat(
            parts.stream()
                .flatMap(
                    part ->
                        site
                            .anyone
                            .get(part.substring(site.origin().length()))
                            .expect(200)
                            .xml()
                            .select("loc")
                            .eachText()
                            .stream()))
        .hasSize(5105)
        .doesNotHaveDuplicates();
    site.anyone.get("/sitemap-3.xml").expect(404);
  }
}
