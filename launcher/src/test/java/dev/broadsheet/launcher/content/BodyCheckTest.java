package dev.broadsheet.launcher.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BodyCheckTest {
  @AutoClose private static final TestSite SITE = TestSite.start();

  private static List<String> findings(String format, String body) {
    return SITE
        .admin()
        .post("/api/admin/check", JsonObject.of("format", format, "body", body))
        .expect(200)
        .json()
        .getJsonArray("findings")
        .stream()
        .map(JsonObject.class::cast)
        .map(finding -> (finding.getString("kind") + " " + finding.getString("subject")).strip())
        .toList();
  }

  @Test
  void itNamesAllThatReadersWouldNotGet() {
    assertThat(
            findings(
                "html",
                """
                <script src="/a.js"></script><p onclick="x()" style="color:red;position:fixed">Text
                <a href="javascript:x()">gone</a> <a href="https://example.com/a b">stays</a></p>
                <iframe src="https://maps.example/1" frameborder="0"></iframe>
                <iframe src="https://player.vimeo.com/video/1"></iframe>
                <figure class="card-missing"><img alt=""></figure><img src="/assets/icon.svg">
                <span class="card-math">\\nosuch</span>"""))
        .containsExactly(
            "missing_picture",
            "blocked_embed maps.example",
            "removed_element script",
            "removed_address javascript:x()",
            "removed_attribute onclick",
            "removed_style position",
            "bad_formula \\nosuch",
            "missing_alt /assets/icon.svg");
  }

  @Test
  void aLinkIsBrokenUnlessReadersGetSomethingThere() {
    Writer writer = SITE.writer();
    writer.publish(
        writer.edit(writer.published("Old name", "Text", "Sea"), JsonObject.of("slug", "조류")));
    writer.draft("Unpublished");
    String file = "/media/" + "0".repeat(32) + "/a.pdf";

    assertThat(
            findings(
                "markdown",
                """
                ## Fees

                [a](/조류) [b](/old-name/) [c](/tag/sea) [d](/search?q=x) [e](/feed.xml) [f](#fees) [g](/)
                [h](/unpublished) [i](%s/never) [j](/tag/land) [k](#prices) [l](%s)
                """
                    .formatted(SITE.origin(), file)))
        .containsExactlyInAnyOrder(
            "broken_link /unpublished",
            "broken_link " + SITE.origin() + "/never",
            "broken_link /tag/land",
            "broken_link #prices",
            "broken_link " + file);
  }

  @Test
  void ordinaryMarkdownHasNoFindings() {
    assertThat(
            findings(
                "markdown",
                """
                A note[^1], a List<String>, \\(x\\) and ![A seal](/assets/icon.svg).

                | a | b |
                |--:|---|
                | 1 | 2 |

                - [x] done

                [^1]: <me@example.com>
                """))
        .isEmpty();
  }
}
