package dev.broadsheet.launcher.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MathSettingTest {
  @AutoClose private final TestSite site = TestSite.start();
  private final HtmlSite html = new HtmlSite(site);
  private final Writer writer = site.writer();

  @Test
  void singleDollarsFollowTheSettingInWhatIsPublished() {
    JsonObject entry = writer.published("Sums", "Let $x^2$ cost $5 or $10.");
    writer.edit(entry, JsonObject.of("body", "No dollars in the working copy."));
    assertThat(site.anyone.get("/sums").html().select("math, link[href*=cards], script[src]"))
        .isEmpty();

    assertThat(
            site.settings(JsonObject.of("dollarMath", true))
                .expect(200)
                .json()
                .getBoolean("dollarMath"))
        .isTrue();
    html.awaitJobs();
    Document page = site.anyone.get("/sums").html();
    assertThat(page.select("math").eachAttr("alttext")).containsExactly("x^2");
    assertThat(page.select(".prose").text()).endsWith("cost $5 or $10.");
    assertThat(page.select("link[href*=cards/math]")).hasSize(1);
    assertThat(page.select("script[src]")).isEmpty();

    site.settings(JsonObject.of("dollarMath", false)).expect(200);
    html.awaitJobs();
    assertThat(html.published(entry).text()).isEqualTo("Let $x^2$ cost $5 or $10.");
  }

  @Test
  void aTextOfAnEarlierReleaseGetsNoFormulaUntilItsBodyIsEdited() {
    String text = "A pier \\(the old one\\)";
    JsonObject entry = writer.published("Pier", text);
    html.sql(
        entry,
        "UPDATE entries SET html = 'Old' WHERE id = ?; UPDATE publications SET html = 'Old' WHERE id = ?");
    html.removeStamps(entry);
    html.refresh();
    entry = writer.publish(writer.edit(entry, JsonObject.of("title", "The pier")));
    assertThat(html.shown(entry).getString("html")).isEqualTo("<p>A pier (the old one)</p>\n");

    writer.publish(writer.edit(entry, JsonObject.of("body", text + ".")));
    assertThat(html.published(entry).select("math")).hasSize(1);
  }
}
