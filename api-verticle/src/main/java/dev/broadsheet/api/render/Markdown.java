package dev.broadsheet.api.render;

import dev.broadsheet.api.math.MarkdownMath;
import dev.broadsheet.api.math.MathSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * CommonMark with GitHub's additions. HTML in the text passes through, so the result is not yet
 * safe.
 */
public final class Markdown {
  /** Deeper nesting stays plain text: the renderer recurses, and must not overflow the stack. */
  private static final int MAX_NESTING = 64;

  /**
   * A cell takes at least two characters of source, but the cells that pad a short row take none.
   */
  private static final int SPARE_CELLS = 20_000;

  private Markdown() {}

  /** Changes the text around the code, and leaves the code as it is. */
  public static String outsideCode(String markdown, UnaryOperator<String> change) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    Deque<Node> left =
        new ArrayDeque<>(
            List.of(
                parse(
                    markdown,
                    Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES))));
    while (!left.isEmpty()) {
      Node node = left.pop();
      List<SourceSpan> spans = node.getSourceSpans();
      if ((node instanceof Code
              || node instanceof FencedCodeBlock
              || node instanceof IndentedCodeBlock)
          && !spans.isEmpty()
          && spans.get(0).getInputIndex() >= copied) {
        SourceSpan last = spans.get(spans.size() - 1);
        changed.append(change.apply(markdown.substring(copied, spans.get(0).getInputIndex())));
        copied = last.getInputIndex() + last.getLength();
        changed.append(markdown, spans.get(0).getInputIndex(), copied);
      }
      for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
        left.push(child);
      }
    }
    return changed.append(change.apply(markdown.substring(copied))).toString();
  }

  public static String toHtml(String markdown) {
    return toHtml(markdown, MathSyntax.STANDARD);
  }

  static String toHtml(String markdown, MathSyntax syntax) {
    List<Extension> math = List.of(new MarkdownMath(syntax));
    Node document =
        parse(
            ParserHints.add(markdown),
            Parser.builder().extensions(math).postProcessor(new AutolinkEnds()));
    HeadingIds ids = new HeadingIds(document);
    HtmlBudget html = new HtmlBudget(HtmlBudget.limitFor(markdown));
    HtmlRenderer.builder()
        .extensions(extensions(markdown))
        .extensions(math)
        .attributeProviderFactory(context -> ids)
        .build()
        .render(document, html);
    return MentionedTags.escape(ParserHints.remove(html.toString()));
  }

  private static Node parse(String markdown, Parser.Builder parser) {
    try {
      return parser
          .linkProcessor(new LinkBudget(markdown))
          .extensions(extensions(markdown))
          .maxOpenBlockParsers(MAX_NESTING)
          .maxInlineNesting(MAX_NESTING)
          .build()
          .parse(markdown);
    } catch (IllegalArgumentException e) {
      // The parser has no exception type for this limit.
      throw String.valueOf(e.getMessage()).contains("maxCells") ? HtmlBudget.exceeded() : e;
    }
  }

  private static List<Extension> extensions(String markdown) {
    return List.of(
        TablesExtension.builder().maxCells(markdown.length() / 2 + SPARE_CELLS).build(),
        FootnotesExtension.create(),
        TaskListItemsExtension.create(),
        StrikethroughExtension.create(),
        AutolinkExtension.create());
  }
}
