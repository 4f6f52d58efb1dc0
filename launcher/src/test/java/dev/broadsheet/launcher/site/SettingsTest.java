package dev.broadsheet.launcher.site;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @AutoClose private final TestSite site = TestSite.start();
  private final Writer writer = site.writer();

  @Test
  void settingsShapeTheSite() {
    writer.publishAt(writer.draft("Late"), "2024-05-01T23:30:00Z");
    writer.publishAt(writer.draft("Early"), "2024-01-01T00:00:00Z");
    site.settings(
            JsonObject.of(
                "language",
                "de_at",
                "timeZone",
                "Europe/Vienna",
                "postsPerPage",
                1,
                "accentColor",
                "#0055AA",
                "navigation",
                List.of(JsonObject.of("label", "<Über>", "url", "/über"))))
        .expect(200);

    Document home = site.anyone.get("/").html();
    assertThat(home.select("html").attr("lang")).isEqualTo("de-AT");
    assertThat(home.select("time").text()).isEqualTo("2. Mai 2024");
    assertThat(home.select("header nav a").eachText()).containsExactly("<Über>", "Suche");
    assertThat(home.select("style").html()).contains("#0055aa");

    site.settings(JsonObject.of("language", "he")).expect(200);
    assertThat(site.anyone.get("/").html().select("html").attr("dir")).isEqualTo("rtl");
  }

  @Test
  void everyBadSettingIsNamedAndNothingChanges() {
    Reply reply =
        site.settings(
            JsonObject.of(
                "title",
                " ",
                "description",
                "new",
                "language",
                "english!",
                "timeZone",
                "Mars/Olympus",
                "accentColor",
                "}body{",
                "navigation",
                List.of(JsonObject.of("label", "", "url", "javascript:alert(1)")),
                "embedHosts",
                List.of("https://a.example/")));
    assertThat(Reply.each(reply.expect(422).json().getJsonArray("issues"), "path"))
        .containsExactly(
            "title",
            "language",
            "timeZone",
            "accentColor",
            "navigation.0.label",
            "navigation.0.url",
            "embedHosts.0");
    assertThat(site.anyone.get("/api/site").json().getString("description")).isEmpty();
  }

  @Test
  void onlyIframesOfListedHostsAreShownAndTheListCountsAtOnce() {
    writer.published(
        "Embeds",
        Stream.of(
                "https://player.vimeo.com/video/1",
                "https://maps.example/a?b=1&c=2",
                "https://player.vimeo.com@maps.example/",
                "https://player.vimeo.com.maps.example/",
                "/admin")
            .map(url -> "<iframe width=\"5\" src=\"" + url + "\">fallback</iframe>")
            .collect(joining("\n")));
    Supplier<List<String>> shown =
        () -> site.anyone.get("/embeds").html().select("iframe[sandbox]").eachAttr("src");
    assertThat(shown.get()).containsExactly("https://player.vimeo.com/video/1");
    assertThat(
            site.anyone.get("/api/content/posts/embeds").body()
                + site.anyone.get("/feed.xml").body())
        .doesNotContain("maps.example");

    site.settings(JsonObject.of("embedHosts", List.of("Maps.Example"))).expect(200);
    assertThat(shown.get()).containsExactly("https://maps.example/a?b=1&c=2");
  }
}
