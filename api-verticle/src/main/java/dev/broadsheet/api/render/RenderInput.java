package dev.broadsheet.api.render;

import dev.broadsheet.api.math.MathSyntax;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.media.Media;
import java.util.List;

/**
 * A text, and all else that decides its HTML.
 *
 * @param files those of the library that it mentions
 * @param underCover whether a cover comes before it, so that none of its images is the page's first
 */
public record RenderInput(
    Format format, String body, List<Media> files, boolean underCover, MathSyntax math) {
  /** Without files or a cover, on a site with the default settings. */
  public static RenderInput of(Format format, String body) {
    return new RenderInput(format, body, List.of(), false, MathSyntax.STANDARD);
  }

  /** The text as HTML source, with all of its markup. It is not safe to show. */
  String html() {
    return format == Format.MARKDOWN ? Markdown.toHtml(body, math) : body;
  }
}
