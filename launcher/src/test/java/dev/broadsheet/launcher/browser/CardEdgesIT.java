package dev.broadsheet.launcher.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.TestSite;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys and commands that are meant for text must not take a card or a footnote apart. */
class CardEdgesIT {
  private static final String PICTURE =
      "<figure><img src=\"/favicon.ico\" alt=\"A\"><figcaption>Quay</figcaption></figure>";

  @AutoClose private static final TestSite SITE = TestSite.start();
  @AutoClose private final Chromium chromium = new Chromium();
  private final AdminTab desk = AdminTab.open(chromium, SITE, new Browser.NewContextOptions());

  private EditorPage open(String html) {
    return EditorPage.open(desk, SITE.writer(), html);
  }

  private static String afterMarkdown(EditorPage editor) {
    for (String mode : List.of("markdown", "visual")) {
      editor.desk().field("Editing mode").selectOption(mode);
      editor.desk().press("Convert");
      editor.waitFor("[data-mode=" + mode + "]");
    }
    return editor.saved();
  }

  @Test
  void aCaptionStaysACaption() {
    EditorPage editor = open(PICTURE).type("> ``` ");
    editor.keys("Control+Alt+2", "Control+Shift+8", "Control+Alt+c", "Control+a", "Control+Alt+2");

    assertThat(editor.saved()).isEqualTo(PICTURE.replace("Quay", "&gt; ``` Quay"));
  }

  @Test
  void blocksPastedIntoACaptionBecomeItsLines() {
    assertThat(open(PICTURE).paste(Map.of("text/html", "<p>a</p><h2>b</h2>")).saved())
        .isEqualTo(PICTURE.replace("Quay", "a<br>bQuay"));
  }

  @Test
  void typingReplacesASelectionUnderThePointer() {
    EditorPage editor = open("<p>One</p><p>Two</p><p>Three</p>");
    desk.page().getByText("Three").click();

    assertThat(editor.keys("Control+a").type("Hello").saved()).isEqualTo("<p>Hello</p>");
  }

  @Test
  void aFootnoteKeepsAllThatIsPutIntoIt() {
    EditorPage editor =
        open("<p>One</p><p>Two</p>").keys("Control+End", "Control+Alt+f").type("Last");
    desk.page().locator(".ProseMirror > p").first().click();
    editor.keys("End", "Control+Alt+f").type("First\n---\n");
    editor.paste(Map.of("text/html", "<p>a</p><ul><li>b</li></ul><hr>"));
    desk.page().locator("[data-tool=table]").dispatchEvent("click");
    editor.keys("Control+Alt+f").type("Inner");

    Document saved = Jsoup.parse(editor.saved());
    assertThat(saved.select("section.footnotes:last-child > ol > li").eachText())
        .containsExactly("First --- a b3 ↩", "Last ↩", "Inner ↩");
    assertThat(saved.select("body > hr")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p class=\"card-file\"><a href=\"/a.pdf\">Fares</a></p>",
        "<div class=\"card-math\">x^2</div>",
        "<details><summary>Why</summary><p>So</p></details>",
        "<figure class=\"card-quote\"><blockquote><p>So</p></blockquote><figcaption>Ana</figcaption></figure>"
      })
  void oneDeletingKeyOnlySelectsACard(String card) {
    String body = "<p>Before</p>\n" + card + "\n<p>After</p>";
    EditorPage editor = open(body).keys("End", "Delete");
    assertThat(editor.saved()).isEqualTo(body);

    editor.keys("Control+End", "Home", "Control+Backspace");
    assertThat(editor.saved()).isEqualTo(body);
    assertThat(editor.keys("Backspace").saved()).isEqualTo("<p>Before</p>\n<p>After</p>");
  }

  @Test
  void backspaceAtTheStartOfAToggleSparesTheParagraphAbove() {
    EditorPage editor = open("<p>Before</p>").keys("End").type("\n/toggle\n");

    assertThat(editor.keys("Backspace", "Backspace").saved()).isEqualTo("<p>Before</p>");
  }

  @Test
  void anUnfilledCardIsNotStoredInsideAnother() {
    EditorPage editor = open("").type("/callout\nMind\n/video\n").keys("Escape");

    assertThat(editor.saved()).contains("Mind").doesNotContain("video");
  }

  @Test
  void theEndOfALongTextIsReachedByKeyboard() {
    assertThat(open("<p>Line</p>".repeat(120)).keys("Control+End").type("!").saved())
        .endsWith("<p>Line!</p>");
  }

  @Test
  void signsBesideLinksAndMarksSurviveMarkdown() {
    EditorPage editor =
        open(
            "<p>Wow!</p><p>Look!<a href=\"/a\">here</a></p><p>1) one</p><h2>Cost {#fees}</h2><pre><code>a\nb</code></pre>");
    editor.keys("End", "Control+Alt+f").type("First").keys("Escape").type("(see)\n");
    editor.keys("Control+Alt+f").type("Second").keys("Escape").type(": starts");
    Document before = Jsoup.parse(editor.saved());

    Document after = Jsoup.parse(afterMarkdown(editor));
    assertThat(after.text()).isEqualTo(before.text());
    assertThat(after.select(".footnote-ref")).hasSize(2);
    assertThat(after.select("img, body > ol")).isEmpty();
    assertThat(after.select("pre").first().wholeText()).isEqualTo("a\nb");
  }

  @Test
  void aNoteWithTwoMarksOpensForEditing() {
    desk.edit(
        SITE.writer().draft(JsonObject.of("title", "Twice", "body", "a[^a] b[^a]\n\n[^a]: Note")));
    desk.field("Editing mode").selectOption("visual");

    desk.press("Convert").sees(".ProseMirror > section.footnotes li", "Note");
  }

  @Test
  void aFormulaUsesTheMacroOfAnEarlierOne() {
    open(
        "<div class=\"card-math\">\\def\\tide{T}</div><p><span class=\"card-math\">\\tide</span></p>");

    desk.sees(".ProseMirror p mi", "T");
  }

  @Test
  void aNoteInsideANoteGoesWithItsMarkOrItsParent() {
    EditorPage editor = open("<p>One</p>").keys("Control+Alt+f").type("A").keys("Escape");
    editor.keys("Control+Alt+f").type("B").waitFor(".footnotes li + li");
    desk.page().locator(".footnotes li").first().click();
    editor.keys("End", "Control+Alt+f").type("Inner").keys("Escape", "Backspace").type("!");
    assertThat(Jsoup.parse(editor.saved()).text()).isEqualTo("12One A! ↩ B ↩");

    editor.keys("Control+Alt+f").type("Inner").keys("Escape", "Escape", "Backspace");
    assertThat(Jsoup.parse(editor.saved()).text()).isEqualTo("1One B ↩");
  }

  @Test
  void deletingKeysLeaveAToggleItsParts() {
    String toggle = "<details><summary>Why</summary><p>So</p></details>";
    EditorPage editor = open(toggle).keys("End", "Delete", "Delete");

    assertThat(editor.keys("ArrowRight", "Backspace", "Backspace").saved()).isEqualTo(toggle);
  }
}
