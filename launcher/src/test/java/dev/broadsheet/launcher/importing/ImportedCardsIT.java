package dev.broadsheet.launcher.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.TestSite;
import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Other editors' blocks open as this editor's cards. */
class ImportedCardsIT {
  @AutoClose private final TestSite site = TestSite.start();
  @AutoClose private final Chromium chromium = new Chromium();

  private List<String> cardsAfterImporting(Path export) {
    // So that the editor loads no player.
    site.settings(JsonObject.of("embedHosts", List.of())).expect(200);
    new TestImports(site).from(export);
    JsonObject entry = TestImports.entries(site).get("cards");
    Page page =
        AdminTab.open(chromium, site, new Browser.NewContextOptions())
            .edit(entry)
            .sees(".ProseMirror", "End")
            .page();

    assertThat(page.locator(".raw-html textarea").evaluateAll("all => all.map(it => it.value)"))
        .isEqualTo(List.of());
    return ((List<?>)
            page.locator(".ProseMirror > .card-frame > :first-child")
                .evaluateAll("all => all.map(it => it.className || it.firstChild.localName)"))
        .stream().map(String::valueOf).toList();
  }

  @Test
  void blocksOfWordPress() {
    String body =
        """
        <!-- wp:image --><figure class="wp-block-image alignwide size-large"><a href="/b"><img decoding="async" src="/a.jpg" alt="A" class="wp-image-1"/></a><figcaption class="wp-element-caption">Pier</figcaption></figure><!-- /wp:image -->
        <figure class="wp-block-gallery has-nested-images columns-2 is-cropped"><figure class="wp-block-image size-large"><img src="/a.jpg" alt="" class="wp-image-1"/></figure><figure class="wp-block-image"><img src="/b.jpg" alt=""/><figcaption>B</figcaption></figure></figure>
        <figure class="wp-block-video"><video controls src="/a.mp4"></video></figure>
        <figure class="wp-block-audio"><audio controls src="/a.mp3"></audio></figure>
        <div class="wp-block-file"><a id="f" href="/a.pdf">Fares</a><a href="/a.pdf" class="wp-block-file__button" download>Download</a></div>
        <figure class="wp-block-embed is-type-video"><div class="wp-block-embed__wrapper">
        https://vimeo.com/123456
        </div><figcaption>Film</figcaption></figure>
        <figure class="wp-block-embed"><div class="wp-block-embed__wrapper">https://news.example/a</div></figure>
        <details class="wp-block-details"><summary>Why?</summary><p>So.</p></details>
        <div class="wp-block-buttons"><div class="wp-block-button"><a class="wp-block-button__link" href="/go">Go</a></div></div>
        <figure class="wp-block-pullquote"><blockquote><p>Said</p><cite>Kim</cite></blockquote></figure>
        <figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>1</td></tr></tbody></table><figcaption>Tides</figcaption></figure>
        <div class="wp-block-math"><math display="block"><semantics><mi>x</mi><annotation encoding="application/x-tex">x</annotation></semantics></math></div>
        <pre class="wp-block-code"><code>a &lt; b</code></pre>
        <p>End<sup data-fn="n1" class="fn"><a href="#n1" id="n1-link">1</a></sup></p><!-- wp:footnotes /-->""";

    assertThat(
            cardsAfterImporting(
                TestImports.file(
                    "site.xml",
                    Wxr.of(
                        Wxr.item(
                            1,
                            "cards",
                            body,
                            null,
                            Wxr.meta("footnotes", "[{\"id\":\"n1\",\"content\":\"A note\"}]"))))))
        .containsExactly(
            "card-wide",
            "gallery columns-2",
            "video",
            "audio",
            "card-file",
            "card-embed",
            "card-bookmark",
            "card-toggle",
            "card-button card-start",
            "card-quote",
            "div",
            "card-math",
            "code");
  }

  @Test
  void cardsOfGhost() {
    String html =
        """
        <figure class="kg-card kg-image-card kg-width-full kg-card-hascaption"><img src="/a.jpg" class="kg-image" alt="" loading="lazy" width="20" height="10"><figcaption><b><strong style="white-space: pre-wrap;">The</strong></b><span style="white-space: pre-wrap;"> pier</span></figcaption></figure>
        <figure class="kg-card kg-gallery-card kg-width-wide"><div class="kg-gallery-container"><div class="kg-gallery-image"><img src="/a.jpg" loading="lazy" alt=""></div></div></figure>
        <figure class="kg-card kg-video-card" data-kg-thumbnail="/a.jpg"><div class="kg-video-container"><video src="/a.mp4" loop></video></div></figure>
        <div class="kg-card kg-audio-card"><audio src="/a.mp3"></audio><div class="kg-audio-title">Gulls</div></div>
        <div class="kg-card kg-file-card"><a href="/a.pdf"><div class="kg-file-card-title">Fares</div><div class="kg-file-card-filesize">2 KB</div></a></div>
        <figure class="kg-card kg-embed-card"><iframe width="200" height="113" src="https://www.youtube.com/embed/abcdefghijk?feature=oembed" frameborder="0" title="Film"></iframe></figure>
        <figure class="kg-card kg-bookmark-card"><a href="https://news.example/"><div class="kg-bookmark-title">News</div><div class="kg-bookmark-thumbnail"><img src="/a.jpg"></div></a></figure>
        <div class="kg-card kg-callout-card kg-callout-card-blue"><div class="kg-callout-emoji">⚓</div><div class="kg-callout-text">Mind it</div></div>
        <div class="kg-card kg-toggle-card"><h4 class="kg-toggle-heading-text">Why?</h4><div class="kg-toggle-content"><p dir="ltr"><span style="white-space: pre-wrap;">So.</span></p></div></div>
        <div class="kg-card kg-button-card kg-align-center"><a href="/go" class="kg-btn kg-btn-accent">Go</a></div>
        <blockquote class="kg-blockquote-alt">Said</blockquote>
        <figure class="kg-card kg-code-card"><pre><code class="language-js">a()</code></pre><figcaption><p><span style="white-space: pre-wrap;">Code</span></p></figcaption></figure>
        <p>End</p>""";
    JsonObject post =
        JsonObject.of(
            "id", "1", "slug", "cards", "title", "Cards", "status", "draft", "html", html);
    JsonObject export =
        JsonObject.of(
            "meta",
            JsonObject.of("version", "6.0.0"),
            "data",
            JsonObject.of("posts", List.of(post)));

    assertThat(cardsAfterImporting(TestImports.file("site.json", export.encode())))
        .containsExactly(
            "card-full",
            "gallery",
            "video",
            "audio",
            "card-file",
            "card-embed",
            "card-bookmark",
            "card-callout card-info",
            "card-toggle",
            "card-button",
            "card-quote",
            "div");
  }
}
