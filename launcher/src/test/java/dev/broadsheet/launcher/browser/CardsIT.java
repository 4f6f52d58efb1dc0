package dev.broadsheet.launcher.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.ColorScheme;
import dev.broadsheet.launcher.embed.OtherSite;
import dev.broadsheet.launcher.support.Accessibility;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.infra.net.Networks;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Every card, from the keyboard to the reader's page. */
class CardsIT {
  @AutoClose
  private final TestSite site =
      new TestSite(options -> options.privateNetworks = Networks.parse("127.0.0.1,::1"))
          .withAdmin();

  @AutoClose private final OtherSite other = new OtherSite();
  @AutoClose private final Chromium chromium = new Chromium();
  private final AdminTab desk = AdminTab.open(chromium, site, new Browser.NewContextOptions());
  private final Accessibility accessibility = new Accessibility();
  private EditorPage editor;

  private String upload(String name, byte[] bytes) {
    return site.admin().upload(name, bytes).expect(201).json().getString("url");
  }

  /** Presses Tab until the control with that text has the focus. */
  private EditorPage tabTo(String text) {
    for (int presses = 0;
        !desk.page()
                .evaluate("() => document.activeElement.textContent.trim()")
                .toString()
                .endsWith(text)
            || desk.page().locator(".ProseMirror:focus").count() > 0;
        presses++) {
      assertThat(presses).as("presses of Tab to reach %s", text).isLessThan(60);
      editor.keys("Tab");
    }
    return editor;
  }

  private EditorPage pick(String name) {
    editor.waitFor("#picker .tile:has-text('" + name + "')");
    return tabTo(name).keys("Enter");
  }

  private EditorPage backInTheEditor() {
    return editor.waitFor(".ProseMirror:focus-within");
  }

  private void writeMedia() {
    editor.type("/image\n");
    pick("pier.jpg").waitFor(".card-controls").type("The pier").keys("Tab", "Tab", "Enter");
    editor
        .keys("Tab", "Tab", "Tab")
        .type("A long pier")
        .keys("Tab")
        .type("example.com/pier")
        .keys("Tab")
        .type("Kim\n\n");
    editor.type("/gal\n");
    pick("pier.jpg");
    pick("quay.jpg");
    tabTo("Add the chosen images").keys("Enter").waitFor(".gallery").type("Both\n");
    for (String kind : List.of("video ferry.mp4", "audio gulls.mp3")) {
      editor.type("/" + kind.split(" ", -1)[0] + "\n").keys("Enter");
      pick(kind.split(" ", -1)[1]).waitFor(kind.split(" ", -1)[0] + "[src]");
      backInTheEditor().keys("Escape").type("Heard at dawn\n");
    }
    editor.type("/file\n").keys("Enter");
    pick("fares.csv").waitFor(".card-file");
    backInTheEditor().keys("Escape");
  }

  private void writeLinks() {
    editor.type("/embed\n" + other.video("/watch") + "\n").waitFor(".card-embed .banner");
    desk.sees(".card-embed .banner", "Readers do not see players from " + other.host());
    accessibility.check(desk);
    editor.keys("ArrowUp", "Tab", "Enter").waitFor(".card-embed iframe").keys("Escape");
    other.file("/thumb.jpg", "image/jpeg", Pictures.photo(300, 200, 1));
    String page =
        other.page(
            "/news",
            "<title>Harbour news</title><meta name=description content='All of it'><meta property=og:image content=/thumb.jpg>");
    editor.type("/bookmark\n" + page + "\n").waitFor(".card-bookmark img");
    editor.type("/button\nBook now").keys("Tab").type("/tickets\n");
  }

  private void writeText() {
    editor.type("/callout\nMind the **gap**.").keys("Tab", "Tab", "Tab", "Tab", "Enter");
    accessibility.check(desk);
    editor.keys("Escape", "Escape").type("/toggle\nWhy not?\nBecause.").keys("Escape");
    editor.type("/pull\nThe sea decides.\nThe pilot\n");
    editor.type("/math\n\\frac{a_1}{b^*}\n").waitFor("div.card-math math");
    editor
        .type("```c++\nint main() {\n")
        .keys("Tab")
        .type("return 1 < 2;\n}")
        .waitFor(".hljs-keyword")
        .keys("Escape");
    editor
        .type("So $$x^2$$ it is /foot\nBy the *winter* timetable.")
        .keys("Escape")
        .type(", they say.");
  }

  @Test
  void aPostWithEveryCardIsWrittenAndPublishedByKeyboardAlone() {
    String pier = upload("pier.jpg", Pictures.photo(1200, 600, 1));
    upload("quay.jpg", Pictures.photo(600, 400, 1));
    String film = upload("ferry.mp4", Pictures.video("frames"));
    upload("gulls.mp3", "ID3\3 sound".getBytes(UTF_8));
    String fares = upload("fares.csv", "from,to".getBytes(UTF_8));
    editor = EditorPage.open(desk, site.writer(), "");

    editor.type("/").waitFor("#slash-menu");
    accessibility.check(desk);
    editor.type("toc\n## Tides\n");
    writeMedia();
    writeLinks();
    writeText();
    String body = editor.saved();

    assertThat(body.split("\n(?=<)", -1))
        .hasSize(17)
        .contains(
            "<div class=\"card-contents\"></div>",
            "<figure class=\"card-wide\"><a href=\"https://example.com/pier\"><img src=\""
                + pier
                + "\" alt=\"A long pier\"></a><p class=\"card-credit\"><small>Kim</small></p><figcaption>The pier</figcaption></figure>",
            "<figure><video src=\"%1$s\" controls=\"\" preload=\"metadata\"><a href=\"%1$s\">ferry.mp4</a></video><figcaption>Heard at dawn</figcaption></figure>"
                .formatted(film),
            "<p class=\"card-file\"><a href=\""
                + fares
                + "\">fares.csv</a> <small>CSV, 1 kB</small></p>",
            "<p class=\"card-button\"><a href=\"/tickets\">Book now</a></p>",
            "<div class=\"card-callout card-warning\"><p>Mind the <strong>gap</strong>.</p></div>",
            "<details><summary>Why not?</summary><p>Because.</p></details>",
            "<figure class=\"card-quote\"><blockquote><p>The sea decides.</p></blockquote><figcaption>The pilot</figcaption></figure>",
            "<div class=\"card-math\">\\frac{a_1}{b^*}</div>",
            "<pre><code class=\"language-c++\">int main() {\n  return 1 &lt; 2;\n}</code></pre>");

    editor.keys("Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab");
    tabTo("Publish").keys("Enter");
    desk.sees("#findings", "The link to /tickets leads to nothing")
        .sees("#findings", "The picture quay.jpg has no alternative text");
    accessibility.check(
        desk.sees(".search-preview", "So x2 it is").sees(".social-preview", "Story"));
    tabTo("Publish now").keys("Enter");
    desk.sees("#notice", "Published");

    assertReadersGetEveryCard();
    assertTheTripThroughMarkdownKeeps(body);
    assertACopyFromTheSiteArrivesWhole(body);
    assertThat(accessibility.violations()).isEmpty();
  }

  private void assertReadersGetEveryCard() {
    for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
      Browser.NewContextOptions screen = new Browser.NewContextOptions().setColorScheme(scheme);
      AdminTab reader =
          AdminTab.open(
              chromium,
              site,
              scheme == ColorScheme.DARK ? screen.setViewportSize(360, 700) : screen);
      accessibility.check(reader.go("/story").sees("pre .hljs-keyword", "return"));
      accessibility.check(reader.edit(editor.entry()).sees("pre .hljs-keyword", "return"));
    }
    Document page = site.anyone.get("/story").html();
    assertThat(
            page.select(
                ".card-contents a[href='#tides'], h2#tides, .card-embed iframe, .card-bookmark img, audio, .gallery"))
        .hasSize(6);
    assertThat(page.select("math")).hasSize(2);
    assertThat(page.select(page.select(".footnote-ref a").attr("href")).text())
        .startsWith("By the winter timetable.");
    assertThat(
            Jsoup.parse(site.anyone.get("/feed.xml").xml().select("content|encoded").text())
                .select("a")
                .eachText())
        .contains("The crossing", "Harbour news", "ferry.mp4", "fares.csv", "Book now");
  }

  private void assertTheTripThroughMarkdownKeeps(String body) {
    desk.field("Editing mode").selectOption("markdown");
    desk.press("Convert").sees("#rendered summary", "Why not?");
    assertThat(editor.saved())
        .contains(
            "$$\n\\frac{a_1}{b^*}\n$$",
            "```c++",
            "So \\(x^2\\) it is[^1], they say.",
            "[^1]: By the *winter* timetable.");
    desk.field("Editing mode").selectOption("visual");
    desk.press("Convert").sees(".ProseMirror .footnotes", "winter");

    assertThat(desk.page().locator(".raw-html").count()).isZero();
    assertThat(essence(editor.saved())).isEqualTo(essence(body));
  }

  private void assertACopyFromTheSiteArrivesWhole(String body) {
    AdminTab reader = desk.newTab().go("/story").sees("pre .hljs-keyword", "return");
    // A browser does not copy what a closed toggle hides.
    reader.page().locator("summary").click();
    reader
        .page()
        .evaluate("() => getSelection().selectAllChildren(document.querySelector('.prose'))");
    reader.page().keyboard().press("Control+c");
    EditorPage copy = EditorPage.open(reader, site.writer(), "").keys("Control+v");

    assertThat(essence(copy.saved())).isEqualTo(essence(body));
  }

  /** Without the ids, sizes and labels that Markdown and the site add. */
  private static String essence(String html) {
    Document page = Jsoup.parse(html);
    page.select("sup a, .footnote-backref").removeAttr("href");
    for (Element element : page.getAllElements()) {
      element.attributes().asList().stream()
          .map(Attribute::getKey)
          .filter(name -> name.matches("id|open|aria-label|data-.*"))
          .forEach(element::removeAttr);
    }
    page.select(".footnotes p").unwrap();
    return page.body().html().replaceAll("\\s*(<|>)\\s*", "$1").replace("><", ">\n<");
  }
}
