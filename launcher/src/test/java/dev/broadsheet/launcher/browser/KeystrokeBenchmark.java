package dev.broadsheet.launcher.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.TestSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Prints how long the browser's main thread works for each keystroke, in a long text and in a short
 * one. No build runs it. See docs/performance.md.
 */
class KeystrokeBenchmark {
  private static final String TYPED =
      "the tide came in slowly over the harbour wall and ".repeat(4);

  /** A quick typist's. The autosave and the word count run meanwhile, and count too. */
  private static final int MILLIS_BETWEEN_KEYS = 80;

  private static final String CARDS =
      """
      <figure class="card-wide"><img src="PICTURE" alt="A pier"><figcaption>The pier</figcaption></figure>
      <figure class="gallery"><figure><img src="PICTURE" alt=""></figure><figure><img src="PICTURE" alt=""></figure></figure>
      <figure><audio src="SOUND" controls=""></audio></figure>
      <p class="card-file"><a href="SOUND">gulls.mp3</a> <small>MP3, 1 kB</small></p>
      <figure class="card-bookmark"><p><a href="/a">News</a></p><p>All of it</p><img src="PICTURE" alt=""></figure>
      <div class="card-callout"><p>Mind the gap.</p></div>
      <details><summary>Why?</summary><p>Because.</p></details>
      <figure class="card-quote"><blockquote><p>The sea decides.</p></blockquote></figure>
      <div class="card-math">\\sum_{i=1}^n \\frac{a_i}{b^2}</div>
      <pre><code class="language-c++">int main() { return 1 + 2; }</code></pre>""";

  @AutoClose private final TestSite site = TestSite.start();
  @AutoClose private final Chromium chromium = new Chromium();

  @Test
  void measure() {
    String picture =
        site.admin().upload("pier.jpg", Pictures.photo(1200, 600, 1)).json().getString("url");
    String sound =
        site.admin().upload("gulls.mp3", "ID3\3 sound".getBytes(UTF_8)).json().getString("url");
    List<String> cards = CARDS.replace("PICTURE", picture).replace("SOUND", sound).lines().toList();
    String paragraph =
        "<p>" + "A <em>slow</em> tide came over the old harbour wall today. ".repeat(10) + "</p>";
    String text =
        IntStream.range(0, 50)
            .mapToObj(
                i -> "<h2>Part " + i + "</h2>" + paragraph.repeat(4) + cards.get(i % cards.size()))
            .collect(joining());

    System.out.println("| Text | Median | 95th percentile | Slowest |");
    print("100 words", times(paragraph));
    print("20,000 words and 50 cards", times(text));
  }

  private List<Double> times(String html) {
    AdminTab desk = AdminTab.open(chromium, site, new Browser.NewContextOptions());
    EditorPage editor = EditorPage.open(desk, site.writer(), html);
    Locator paragraphs = desk.page().locator(".ProseMirror > p");
    paragraphs.nth(paragraphs.count() / 2).click();
    editor.type("warming up ").saved();
    CDPSession browser = desk.page().context().newCDPSession(desk.page());
    JsonObject inCpuTime = new JsonObject();
    inCpuTime.addProperty("timeDomain", "threadTicks");
    browser.send("Performance.enable", inCpuTime);
    List<Double> times = new ArrayList<>();
    for (String letter : TYPED.split("", 0)) {
      double before = busyMillis(browser);
      editor.type(letter).page().waitForTimeout(MILLIS_BETWEEN_KEYS);
      times.add(busyMillis(browser) - before);
    }
    assertThat(desk.page().locator(".raw-html").count()).isZero();
    assertThat(editor.saved()).contains(TYPED.strip());
    return times.stream().sorted().toList();
  }

  private static double busyMillis(CDPSession browser) {
    return 1000
        * browser.send("Performance.getMetrics").getAsJsonArray("metrics").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(metric -> metric.get("name").getAsString().equals("TaskDuration"))
            .findFirst()
            .orElseThrow()
            .get("value")
            .getAsDouble();
  }

  private static void print(String name, List<Double> times) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f ms | %.1f ms | %.1f ms |%n",
        name,
        times.get(times.size() / 2),
        times.get(times.size() * 95 / 100),
        times.get(times.size() - 1));
  }
}
