package dev.broadsheet.launcher.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What is typed and opened in the editor, and what is stored of it. */
class EditorIT {
  @AutoClose private static final TestSite SITE = TestSite.start();
  @AutoClose private final Chromium chromium = new Chromium();
  private final AdminTab desk = AdminTab.open(chromium, SITE, new Browser.NewContextOptions());
  private final Writer writer = SITE.writer();

  private JsonObject open(String format, String body) {
    JsonObject entry =
        writer.draft(JsonObject.of("title", "Story", "format", format, "body", body));
    desk.edit(entry);
    return entry;
  }

  private String saved(JsonObject entry) {
    desk.page().keyboard().press("Control+s");
    desk.waitUntilSaved();
    return writer.reread(entry).getString("body");
  }

  @Test
  void shortcutsAndToolsWriteCleanHtml() {
    JsonObject entry = open("html", "");
    desk.type("## Tides\nIt is **high** now.\n- one\ntwo\n\n> said\n\n")
        .sees("#word-count", "8 words");
    desk.page().keyboard().press("Control+k");
    desk.field("Address").fill("example.com/a");
    desk.press("Apply")
        .sees(".ProseMirror a", "example.com/a")
        .type("\n")
        .press("Image")
        .press("Use an address instead");
    desk.field("Image address").fill("/assets/icon.svg");
    desk.field("Alternative text").fill("A seal");
    desk.press("Apply").page().locator("figcaption").click();
    desk.page().keyboard().type("The caption\n");
    desk.press("Table").press("Delete column").page().keyboard().type("Head");

    assertThat(saved(entry))
        .startsWith(
            "<h2>Tides</h2>\n<p>It is <strong>high</strong> now.</p>\n<ul><li>one</li><li>two</li></ul>\n<blockquote><p>said</p></blockquote>")
        .contains(
            "<a href=\"https://example.com/a\">example.com/a</a>",
            "<figure><img src=\"/assets/icon.svg\" alt=\"A seal\"><figcaption>The caption</figcaption></figure>",
            "<table><thead><tr><th>Head</th><th></th></tr></thead><tbody><tr><td></td><td></td></tr>");
  }

  @Test
  void markupThatTheEditorDoesNotKnowSurvivesAnEdit() {
    List<String> unknown =
        List.of(
            "<div class='note'   data-x=\"1\"><p>Aside</div>",
            "<p style=\"color:red\">Red</p>",
            "<!-- more -->",
            "<p>An <abbr title=\"x\">A</abbr></p>",
            "<video controls src=\"/a.mp4\"></video>",
            "<script>window.x('<p>')</script>",
            "<style>p { color: red }</style>",
            "<p><a id=\"top\"></a>Anchor</p>",
            "<figure class=\"wide\"><img src=\"/assets/icon.svg\"></figure>",
            "<table><caption>C</caption><tr><td>1</td></tr></table>",
            "<ol reversed><li>x</li></ol>",
            "<p><img src=\"/assets/icon.svg\" onerror=\"x()\" srcset=\"/assets/icon.svg 2x\"></p>",
            "<dl><dt>a<dd>b</dl>");
    List<String> known =
        List.of(
            "<h2 id=\"a\">Head</h2>",
            "<p>A <a href=\"../near\"><code>link</code></a> and H<sub>2</sub>O</p>",
            "<ol start=\"3\"><li>a<ul><li>b</li></ul></li></ol>",
            "<pre><code class=\"language-js\">a &lt; b\n\n  style=\"c\"</code></pre>",
            "<table><thead><tr><th align=\"right\">h</th></tr></thead><tbody><tr><td>c</td></tr></tbody></table>",
            "<p>End</p>");
    String body = String.join("\r\n\r\n", Stream.concat(unknown.stream(), known.stream()).toList());
    JsonObject entry = open("html", body);
    assertThat(desk.page().locator(".raw-html").count()).isEqualTo(unknown.size());

    desk.field("Title").fill("Only the title");
    assertThat(saved(entry)).isEqualTo(body);
    desk.page().getByText("End", new Page.GetByTextOptions().setExact(true)).click();
    desk.type("!");
    assertThat(saved(entry)).isEqualTo(body.replace("\r\n\r\n", "\n").replace("End", "End!"));
  }

  @Test
  void sourceHasALivePreviewAndConvertsBothWaysWithoutLoss() {
    JsonObject entry = open("markdown", "<div style=\"color:red\">Kept</div>\n\n1 \\<b> ");
    desk.field("Source").press("Control+End");
    desk.page().keyboard().type("*live*");
    desk.sees("#rendered em", "live");

    desk.field("Editing mode").selectOption("visual");
    desk.press("Convert").sees(".ProseMirror em", "live");
    assertThat(saved(entry))
        .isEqualTo("<div style=\"color:red\">Kept</div>\n<p>1 &lt;b&gt; <em>live</em></p>\n");
    desk.field("Editing mode").selectOption("markdown");
    desk.press("Convert").sees(".cm-content", "*live*");
    assertThat(saved(entry)).isEqualTo("<div style=\"color:red\">Kept</div>\n\n1 \\<b> *live*\n");
  }

  @Test
  void noStrayKeyOrToolReplacesAnHtmlBlock() {
    JsonObject entry = open("html", "<aside>a</aside><p>x</p><details>old</details><p>y</p>");
    desk.field("Title").press("Enter");
    for (String key : List.of("1", "End", "Delete", "Escape", "2", "Home", "Backspace")) {
      desk.page().keyboard().press(key, new Keyboard.PressOptions().setDelay(50));
    }
    desk.press("Divider");
    assertThat(saved(entry))
        .isEqualTo("<aside>a</aside>\n<p>1x</p>\n<details>old</details>\n<hr>\n<p>2y</p>");
    desk.sees("#word-count", "4 words");
  }

  @Test
  void marksAreReadAsMarkdownReadsThem() {
    JsonObject entry = open("html", "<p><strong>Note:</strong>text<br><br>a</p>");
    desk.type(" 2 * 3 * 4 notes.md *it* [md](/x) end")
        .field("Editing mode")
        .selectOption("markdown");
    desk.press("Convert").sees("#rendered strong", "Note:");
    assertThat(saved(entry))
        .isEqualTo(
            "<strong>Note:</strong>text<br><br>a 2 \\* 3 \\* 4 notes.md *it* [md](/x) end\n");
  }
}
