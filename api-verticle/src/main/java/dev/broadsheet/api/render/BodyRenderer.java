package dev.broadsheet.api.render;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.content.TextSearch;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.content.Draft;
import dev.broadsheet.shared.content.Format;
import dev.broadsheet.shared.content.Rendering;
import dev.broadsheet.shared.media.Media;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.work.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Renders and sanitises a body, on a worker thread. */
public final class BodyRenderer {
  private static final int QUEUE_LENGTH = 256;
  private static final int OPENING_LENGTH = 220;
  private static final int WORDS_PER_MINUTE = 240;

  private static final Set<Character.UnicodeScript> UNSPACED =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA);
  private static final Evaluator NOT_RUNNING_TEXT =
      Selector.evaluatorOf(
          "h1, h2, h3, h4, h5, h6, pre, table, figure, audio, video, .footnotes, .footnote-ref");

  private static final Evaluator NOTE_MARKS =
      Selector.evaluatorOf(".footnote-ref, .footnote-backref");

  private final Workers workers;

  private final Sql sql;

  public BodyRenderer(Vertx vertx, Sql sql) {
    this.sql = sql;
    this.workers =
        new Workers(vertx, "render", Runtime.getRuntime().availableProcessors(), QUEUE_LENGTH);
  }

  public Future<Rendering> render(Draft draft) {
    return render(draft.format(), draft.body(), draft.cover() != null);
  }

  /** Under a cover, no image of the body is the page's first. */
  public Future<Rendering> render(Format format, String body, boolean underCover) {
    return MediaStore.withDigests(sql, Pictures.digestsIn(body))
        .compose(files -> workers.run(() -> renderNow(format, body, files, underCover)));
  }

  /** What {@link #render} and {@link #index} give. */
  public record Indexed(Rendering rendering, TextSearch.Index index) {}

  /** Both at once, which parses the HTML once less. */
  public Future<Indexed> renderAndIndex(Draft draft) {
    return MediaStore.withDigests(sql, Pictures.digestsIn(draft.body()))
        .compose(
            files ->
                workers.run(
                    () -> {
                      Element article =
                          dressed(draft.format(), draft.body(), files, draft.cover() != null);
                      String html = article.html();
                      String text = plainText(article);
                      return new Indexed(
                          describe(html, article, text, files),
                          TextSearch.index(draft.title(), draft.excerpt(), text));
                    }));
  }

  /** The body as HTML source, with all of its markup. It is not safe to show. */
  public Future<String> convert(Format format, String body) {
    return workers.run(() -> toHtml(format, body));
  }

  /**
   * What a search finds the entry by. The other text is that of a collection's searchable props.
   */
  public Future<TextSearch.Index> index(Draft draft, Rendering rendering, String other) {
    return workers.run(
        () ->
            TextSearch.index(
                draft.title(),
                draft.excerpt() + " " + other,
                plainText(Jsoup.parseBodyFragment(rendering.html()))));
  }

  /** This takes the marks of footnotes out of the article. */
  private static String plainText(Element article) {
    article.select(NOTE_MARKS).remove();
    return Line.of(article.text());
  }

  private static String toHtml(Format format, String body) {
    return format == Format.MARKDOWN ? Markdown.toHtml(body) : body;
  }

  static Rendering renderNow(Format format, String body) {
    return renderNow(format, body, List.of(), false);
  }

  private static Rendering renderNow(
      Format format, String body, List<Media> files, boolean underCover) {
    Element article = dressed(format, body, files, underCover);
    return describe(article.html(), article, plainText(article), files);
  }

  private static Element dressed(
      Format format, String body, List<Media> files, boolean underCover) {
    Element article = Sanitiser.clean(toHtml(format, body));
    Pictures.dress(article, files, underCover);
    return article;
  }

  private static Rendering describe(String html, Element article, String text, List<Media> files) {
    double words = words(text);
    return new Rendering(
        html,
        opening(article),
        (int) Math.max(1, Math.round(words / WORDS_PER_MINUTE)),
        files.stream().map(Media::id).toList());
  }

  /** Scripts without spaces are counted by the character, at about two to a word. */
  private static double words(String line) {
    double words = 0;
    boolean inWord = false;
    for (int i = 0; i < line.length(); i++) {
      char character = line.charAt(i);
      boolean unspaced =
          character >= 0x2E80 && UNSPACED.contains(Character.UnicodeScript.of(line.codePointAt(i)));
      words += unspaced ? 0.5 : character != ' ' && !inWord ? 1 : 0;
      inWord = !unspaced && character != ' ';
    }
    return words;
  }

  /** The first words of the running text. This empties the article of everything else. */
  private static String opening(Element article) {
    article.select(NOT_RUNNING_TEXT).remove();
    int length = 0;
    for (Element block : article.children()) {
      if (length > OPENING_LENGTH * 2) {
        block.remove();
      } else {
        length += block.text().length();
      }
    }
    String text = Line.of(article.text());
    String cut = Line.cut(text, OPENING_LENGTH);
    if (cut.length() == text.length()) {
      return text;
    }
    int space = cut.lastIndexOf(' ');
    return (space > cut.length() / 2 ? cut.substring(0, space) : cut) + "…";
  }
}
