package dev.broadsheet.api.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.Rendering;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TableOfContentsTest {
  @Test
  void itLinksToEachHeadingAndStaysOutOfTheOpening() {
    Rendering rendering =
        BodyRenderer.renderNow(
            Format.HTML,
            """
            <div class="card-contents">old</div><p id="tides">First words.</p>
            <h2>Tides</h2><h3>&lt;Low&gt;</h3><h2 id="own">Tides</h2><h2>潮</h2><h4>Small</h4>""");
    Document page = Jsoup.parse(rendering.html());

    assertThat(page.select(".card-contents > ol > li > a").eachText())
        .containsExactly("Tides", "Tides", "潮");
    assertThat(page.select(".card-contents ol ol a").eachText()).containsExactly("<Low>");
    assertThat(page.select(".card-contents a").eachAttr("href"))
        .containsExactly("#tides-1", "#low", "#own", "#潮")
        .allMatch(link -> page.getElementById(link.substring(1)).is("h2, h3"));
    assertThat(rendering.opening()).isEqualTo("First words.");
  }
}
