package dev.broadsheet.api.math;

import dev.broadsheet.shared.domain.content.Cards;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Makes the math card of a formula in Markdown. {@link Formulas} typesets it later. */
public record MarkdownMath(MathSyntax syntax)
    implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension {
  @Override
  public void extend(Parser.Builder parser) {
    if (syntax != MathSyntax.NONE) {
      parser
          .customBlockParserFactory(DisplayFormulaParser::start)
          .customInlineContentParserFactory(new InlineFormulas(syntax));
    }
  }

  @Override
  public void extend(HtmlRenderer.Builder renderer) {
    renderer.nodeRendererFactory(context -> new CardWriter(context.getWriter()));
  }

  private record CardWriter(HtmlWriter html) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Formula.Inline.class, Formula.Display.class);
    }

    @Override
    public void render(Node node) {
      if (node instanceof Formula.Display formula) {
        html.line();
        write("div", formula);
        html.line();
      } else {
        write("span", (Formula) node);
      }
    }

    private void write(String tag, Formula formula) {
      html.tag(tag, Map.of("class", Cards.MATH));
      html.text(formula.tex().strip());
      html.tag("/" + tag);
    }
  }
}
