package dev.broadsheet.api.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.api.math.Formulas;
import dev.broadsheet.api.math.MathSyntax;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.Rendering;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathTest {
  private static Rendering render(MathSyntax syntax, String markdown) {
    return BodyRenderer.renderNow(
        new RenderInput(Format.MARKDOWN, markdown, List.of(), false, syntax));
  }

  private static Document page(MathSyntax syntax, String markdown) {
    return Jsoup.parse(render(syntax, markdown).html());
  }

  private static List<String> tex(Document page) {
    return page.select("math annotation").stream().map(Element::wholeText).toList();
  }

  @Test
  void aFormulaArrivesWholeAndIsTypeset() {
    String matrix = "\\begin{matrix} a & b \\\\ c & d \\end{matrix}\n- x\n=\n{{y}} < z";
    Document page =
        page(
            MathSyntax.STANDARD,
            "Before\n$$\n" + matrix + "\n$$\nThen \\(x^*_i + y^*_j\\) and $$ \\{1\\} $$.");

    assertThat(tex(page)).containsExactly(matrix, "x^*_i + y^*_j", "\\{1\\}");
    assertThat(page.select("div.card-math > math[display=block] mtr")).hasSize(2);
    assertThat(page.select("p > span.card-math > math")).hasSize(2);
    assertThat(page.select("em, li, h1")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It costs $5 and something else $10.",
        "From $5-$10, or 5$ and 6$.",
        "Rated $$ or $$$.",
        "$$ for a meal",
        "The pid is $$ and in make you write $$ too.",
        "An unclosed $$x^2"
      })
  void pricesStayPricesWhateverTheSetting(String text) {
    for (MathSyntax syntax : MathSyntax.values()) {
      assertThat(page(syntax, text).text()).isEqualTo(text);
    }
  }

  @Test
  void singleDollarsNeedTheSettingAndCodeIsNeverMath() {
    String text = "Let $a_1$ be `$b$`, `\\(c\\)` and \\$d\\$.\n\n    $$e$$";

    assertThat(tex(page(MathSyntax.STANDARD, text))).isEmpty();
    assertThat(tex(page(MathSyntax.DOLLARS, text))).containsExactly("a_1");
  }

  @Test
  void aFormulaThatIsNeverClosedEndsWithItsParagraph() {
    assertThat(page(MathSyntax.STANDARD, "$$\nx^2\n\n## Next").select("h2").text())
        .isEqualTo("Next");
  }

  @ParameterizedTest
  @CsvSource({
    "\\nosuch{<b>x</b>}, \\nosuch",
    "\\frac{1}{, Unexpected end",
    "\\href{javascript:alert(1)}{x}, Unsupported"
  })
  void aBadFormulaShowsItsSourceAndTheFault(String tex, String fault) {
    Document page = page(MathSyntax.STANDARD, "\\(" + tex + "\\)");

    assertThat(Formulas.faults(page))
        .singleElement()
        .satisfies(
            found -> assertThat(found.tex()).isEqualTo(tex),
            found -> assertThat(found.cause()).contains(fault));
    assertThat(page.select("b, [href]")).isEmpty();
  }

  @Test
  void aFormulaThatAsksForEndlessWorkIsStoppedAndTheNextTextIsTypeset() {
    String doubling = "\\def\\a#1{\\b{#1#1#1#1}}\\def\\b#1{\\a{#1#1#1#1}}\\a{x}";

    assertThat(Formulas.faults(page(MathSyntax.STANDARD, "\\(" + doubling + "\\)"))).hasSize(1);
    assertThat(tex(page(MathSyntax.STANDARD, "\\(w^3\\)"))).containsExactly("w^3");
  }

  @Test
  void theOpeningHasAFormulaOnceAndStoredHtmlLeadsBackToTheTex() {
    Rendering rendering = render(MathSyntax.STANDARD, "So \\(\\alpha=1\\) holds.\n\n$$\\beta$$");

    assertThat(rendering.opening()).isEqualTo("So α=1 holds.");
    assertThat(BodyRenderer.renderNow(Format.HTML, BodyRenderer.asSource(rendering.html())).html())
        .isEqualTo(rendering.html());
  }

  @Test
  void aMacroHoldsInTheRestOfItsTextAndInNoOther() {
    String definitions =
        "\\newcommand{\\R}{Q} \\newcommand\\pair[2]{#1\\R #2} \\DeclareMathOperator*{\\diag}{diag}";
    Document page =
        page(MathSyntax.STANDARD, "$$" + definitions + "$$\n\nSo \\(\\diag \\pair{a}{b}\\).");

    assertThat(tex(page)).containsExactly(definitions, "\\diag \\pair{a}{b}");
    assertThat(page.select("p mi").eachText()).containsExactly("diag", "a", "Q", "b");
    assertThat(page(MathSyntax.STANDARD, "\\(\\pair{a}{b}\\)").select(".card-fault")).hasSize(1);
  }

  @Test
  void aFaultsCauseIsNoPartOfTheExcerpt() {
    assertThat(ArticleText.opening(page(MathSyntax.STANDARD, "So \\(\\nosuch\\) it is.").body()))
        .isEqualTo("So \\nosuch it is.");
  }

  @Test
  void aFormulaThatIsTooLongDefinesNothing() {
    String text = "$$\\def\\tide{" + "x".repeat(6000) + "}$$\n\n\\(\\tide\\)";

    assertThat(page(MathSyntax.STANDARD, text).select("p .card-fault small").text())
        .contains("\\tide");
  }
}
