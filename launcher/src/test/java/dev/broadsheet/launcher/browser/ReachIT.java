package dev.broadsheet.launcher.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.BoundingBox;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.TestSite;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The editor's tools around the text: the bubble, links, moving blocks and footnotes. */
class ReachIT {
  @AutoClose private static final TestSite SITE = TestSite.start();
  @AutoClose private final Chromium chromium = new Chromium();
  private final AdminTab desk = AdminTab.open(chromium, SITE, new Browser.NewContextOptions());

  private EditorPage open(String html) {
    return EditorPage.open(desk, SITE.writer(), html);
  }

  @Test
  void theBubbleFormatsASelectionAndTheLinkDialogFindsEntries() {
    SITE.writer().published("The harbour reopens", "Text.");
    EditorPage editor =
        open("<p>Read this</p>").keys("End", "Control+Shift+ArrowLeft").waitFor("#bubble");
    editor.keys("Alt+F10", "Enter").keys("Control+k").type("no such thing\n");
    desk.sees("#link-error", "This is no address");
    desk.field("Address").fill("javascript:alert(1)");
    desk.press("Apply").sees("#link-error", "This is no address");
    desk.field("Address").fill("harbour");
    editor.waitFor(".link-results button").keys("ArrowDown", "Enter").waitFor(".ProseMirror a");

    assertThat(editor.saved())
        .isEqualTo("<p>Read <a href=\"/the-harbour-reopens\"><strong>this</strong></a></p>");
  }

  @Test
  void aSlashInASentenceStaysText() {
    assertThat(open("").type("and/or 1 / 2 /table\n/usr/bin\n/nosuch\n").saved())
        .isEqualTo("<p>and/or 1 / 2 /table</p>\n<p>/usr/bin</p>\n<p>/nosuch</p>");
  }

  @Test
  void blocksMoveByKeyboardAndByDrag() {
    EditorPage editor = open("<p>One</p><ul><li>a</li><li>b</li></ul><aside>Raw</aside><p>Two</p>");
    editor.keys("Alt+ArrowDown").type("!").keys("ArrowUp", "Alt+ArrowUp");
    assertThat(editor.saved())
        .isEqualTo("<ul><li>b</li><li>a</li></ul>\n<p>!One</p>\n<aside>Raw</aside>\n<p>Two</p>");

    desk.page().locator(".raw-html").hover();
    desk.page().locator(".grip").hover();
    desk.page().mouse().down();
    BoundingBox first = desk.page().locator(".ProseMirror ul").boundingBox();
    desk.page().mouse().move(first.x, first.y + 2);
    desk.page().mouse().up();
    assertThat(editor.saved()).startsWith("<aside>Raw</aside>\n<ul>");
  }

  @Test
  void footnotesFollowTheirMarks() {
    EditorPage editor = open("<p>One</p><p>Two</p>");
    editor
        .keys("End", "Control+Alt+f")
        .type("First")
        .keys("Escape", "ArrowDown", "End", "Control+Alt+f")
        .type("Second");
    editor.keys("Escape", "Alt+ArrowUp");
    assertThat(Jsoup.parse(editor.saved()).text()).isEqualTo("Two1 One2 Second ↩ First ↩");

    editor.keys("Shift+ArrowLeft", "Control+x");
    assertThat(Jsoup.parse(editor.saved()).text()).isEqualTo("Two One1 First ↩");
    editor.keys("ArrowDown", "End", "Control+v");
    assertThat(Jsoup.parse(editor.saved()).text()).isEqualTo("Two One12 First ↩ Second ↩");
  }

  @Test
  void typingBesideASelectedCardKeepsIt() {
    String card = "<p class=\"card-button\"><a href=\"/a\">Go</a></p>";

    assertThat(open(card).type("Text").saved()).isEqualTo(card + "\n<p>Text</p>");
  }

  @Test
  void aBannerDoesNotCoverTheToolbar() {
    open("<p>Line</p>".repeat(80))
        .page()
        .evaluate(
            "() => { document.querySelector('#recovered').hidden = false; scrollTo(0, 1500) }");

    await()
        .pollInSameThread()
        .untilAsserted(
            () -> {
              BoundingBox banner = desk.page().locator("#recovered").boundingBox();
              assertThat(desk.page().locator("#toolbar").boundingBox().y)
                  .isBetween(banner.y + banner.height - 1, 300.0);
            });
  }
}
