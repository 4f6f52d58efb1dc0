package dev.broadsheet.launcher.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.db.Database;
import dev.broadsheet.launcher.importing.TestImports;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import dev.broadsheet.shared.domain.importing.ExportFormat;
import dev.broadsheet.transfer.exporting.Exporter;
import dev.broadsheet.transfer.input.FileTree;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void exportAndImportKeepWhichTextsHaveFormulas(@TempDir Path folder) throws IOException {
    JsonObject old = writer.published("Pier", "A pier \\(the old one\\)");
    html.sql(
        old,
        "UPDATE entries SET html = 'Old' WHERE id = ?; UPDATE publications SET html = 'Old' WHERE id = ?");
    writer.published("Sums", "Let \\(x^2\\) be.");
    Vertx vertx = site.server.vertx();
    new Exporter(
            vertx,
            Database.forBulk(vertx, site.database, site.clock, commit -> {}).read(),
            site.options.store.open(vertx),
            site.types(),
            new FileTree(folder))
        .write();

    try (TestSite second = TestSite.start()) {
      assertThat(new TestImports(second).from(folder).warnings()).isEmpty();
      assertThat(second.anyone.get("/pier").html().select(".prose").text())
          .isEqualTo("A pier (the old one)");
      assertThat(second.anyone.get("/sums").html().select("math").eachAttr("alttext"))
          .containsExactly("x^2");
    }

    // Version 1.0 wrote no such setting.
    Path index = folder.resolve(ExportFormat.INDEX);
    Files.writeString(index, Files.readString(index).replaceAll("(?m)^ *dollarMath:.*\\n", ""));
    try (TestSite third = TestSite.start()) {
      assertThat(new TestImports(third).from(folder).warnings()).isEmpty();
      assertThat(third.anyone.get("/sums").html().select(".prose").text())
          .isEqualTo("Let (x^2) be.");
    }
  }
}
