package dev.broadsheet.api.render;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.math.Formulas;
import dev.broadsheet.api.math.MathSyntax;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.content.TextSearch;
import dev.broadsheet.db.media.NamedFiles;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.HtmlStamp;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.infra.work.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Renders and sanitises a body, on a worker thread. */
public final class BodyRenderer {
  /**
   * Raise it with every change to what is made from a text, also by a new version of a library.
   * Stored HTML of a lower version is rendered again. Release 1.0 counts as 0.
   */
  public static final int VERSION = 2;

  private static final int QUEUE_LENGTH = 256;

  private final Workers workers;

  private final Sql sql;

  public BodyRenderer(Vertx vertx, Sql sql) {
    this(vertx, sql, "render");
  }

  private BodyRenderer(Vertx vertx, Sql sql, String pool) {
    this.sql = sql;
    this.workers =
        new Workers(vertx, pool, Runtime.getRuntime().availableProcessors(), QUEUE_LENGTH);
  }

  /** With threads of its own, so that no writer's save waits behind a whole batch. */
  public static BodyRenderer forBulk(Vertx vertx, Sql sql) {
    return new BodyRenderer(vertx, sql, "bulk-render");
  }

  /** What a text's HTML depends on in the database. */
  public record Surroundings(NamedFiles files, MathSyntax math) {

    public RenderInput of(Format format, String body, boolean underCover, boolean withoutMath) {
      return new RenderInput(
          format, body, files.found(), underCover, withoutMath ? math.forTextWithoutMath() : math);
    }

    public HtmlStamp stamp() {
      return new HtmlStamp(VERSION, files.states());
    }

    private Rendering stamped(Rendering rendering) {
      return rendering.using(List.of(), stamp());
    }
  }

  /** Looks up the files whose addresses are in the text, and the settings that it needs. */
  public Future<Surroundings> surroundings(String text) {
    Future<Boolean> dollars =
        text.indexOf('$') < 0 ? succeededFuture(false) : SiteStore.hasDollarMath(sql);
    return dollars
        .map(chosen -> chosen ? MathSyntax.DOLLARS : MathSyntax.STANDARD)
        .compose(
            math ->
                NamedFiles.read(sql, BodyImages.digestsIn(text))
                    .map(files -> new Surroundings(files, math)));
  }

  /** A body is without math if it is unchanged, and has had no formulas so far. */
  public Future<Rendering> render(Draft draft, boolean withoutMath) {
    return render(draft.format(), draft.body(), draft.cover() != null, withoutMath);
  }

  /** Under a cover, no image of the body is the page's first. */
  public Future<Rendering> render(Format format, String body, boolean underCover) {
    return render(format, body, underCover, false);
  }

  private Future<Rendering> render(
      Format format, String body, boolean underCover, boolean withoutMath) {
    return onWorker(
        body,
        around -> around.stamped(renderNow(around.of(format, body, underCover, withoutMath))));
  }

  private <T> Future<T> onWorker(String body, Function<Surroundings, T> work) {
    return surroundings(body).compose(around -> workers.run(() -> work.apply(around)));
  }

  /** Renders a rich text prop. A refusal names that field, and not the body. */
  public Future<Rendering> renderProp(String path, String markdown) {
    return render(Format.MARKDOWN, markdown, true)
        .recover(
            failure ->
                failure instanceof Refusal refusal && !refusal.problem().issues().isEmpty()
                    ? Problem.invalidField(path, refusal.problem().issues().get(0).message()).fail()
                    : Future.failedFuture(failure));
  }

  /** What {@link #render} and {@link #index} give. */
  public record Indexed(Rendering rendering, TextSearch.Index index) {}

  /** Both at once, which parses the HTML once less. */
  public Future<Indexed> renderAndIndex(Draft draft, boolean withoutMath) {
    return onWorker(draft.body(), around -> renderAndIndexNow(draft, withoutMath, around));
  }

  private static Indexed renderAndIndexNow(Draft draft, boolean withoutMath, Surroundings around) {
    RenderInput input = around.of(draft.format(), draft.body(), draft.cover() != null, withoutMath);
    Indexed made = renderAndIndexNow(input, draft.title(), draft.excerpt());
    return new Indexed(around.stamped(made.rendering()), made.index());
  }

  /** As {@link #renderAndIndex}, on this thread. */
  public static Indexed renderAndIndexNow(RenderInput input, String title, String excerpt) {
    Element article = dressed(input, input.html());
    String text = ArticleText.plain(article);
    return new Indexed(
        describe(article, text, input.files()), TextSearch.index(title, excerpt, text));
  }

  /** The body as HTML source, with all of its markup. It is not safe to show. */
  public Future<String> convert(Format format, String body) {
    return onWorker(body, around -> around.of(format, body, false, false).html());
  }

  /** Renders a body, and says what its writer may want to mend. */
  public Future<BodyInspection> inspect(Format format, String body) {
    return onWorker(body, around -> inspectNow(around.of(format, body, false, false)));
  }

  private static BodyInspection inspectNow(RenderInput input) {
    String source = input.html();
    return new BodyInspection(source, dressed(input, source), input.files());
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
                ArticleText.plain(Jsoup.parseBodyFragment(rendering.html()))));
  }

  /** Turns stored HTML into a text that can be rendered, for when its own text cannot. */
  public static String asSource(String storedHtml) {
    Document document = Jsoup.parseBodyFragment(storedHtml);
    document.outputSettings().prettyPrint(false);
    BodyImages.removeVariants(document.body());
    Formulas.asSource(document.body());
    return document.body().html();
  }

  static Rendering renderNow(Format format, String body) {
    return renderNow(RenderInput.of(format, body));
  }

  /** As {@link #render}, on this thread, and with no files in its stamp. */
  public static Rendering renderNow(RenderInput input) {
    Element article = dressed(input, input.html());
    return describe(article, ArticleText.plain(article), input.files());
  }

  private static Element dressed(RenderInput input, String source) {
    Element article = Sanitiser.clean(source, HtmlBudget.limitFor(input.body()));
    if (source.contains("card-")) {
      CardFinisher.finish(article);
    }
    BodyImages.dress(article, input.files(), input.underCover());
    return article;
  }

  private static Rendering describe(Element article, String text, List<Media> files) {
    return new Rendering(
        article.html(new HtmlBudget(HtmlBudget.MAX_LENGTH)).toString(),
        ArticleText.opening(article),
        ArticleText.readingMinutes(text),
        files.stream().map(Media::id).toList(),
        new HtmlStamp(VERSION, Map.of()));
  }
}
