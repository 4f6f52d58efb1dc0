package dev.broadsheet.api.html;

import dev.broadsheet.api.collection.FieldRenderer;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.api.render.RenderInput;
import dev.broadsheet.db.html.FreshHtml;
import dev.broadsheet.db.html.StoredHtml;
import dev.broadsheet.db.stamp.EntryCopy;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.collection.Prop;
import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.HtmlStamp;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.infra.log.Log;
import dev.broadsheet.shared.infra.work.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Renders an entry that has HTML already. Unlike a save, it refuses no text. */
final class StoredHtmlRenderer {
  private static final int QUEUE_LENGTH = 16;

  /**
   * What a collection's migration makes of plain text. The revision has that text, and it was never
   * published as Markdown.
   */
  private static final Pattern CONVERTED = Pattern.compile("[^<]*+|<p>[^<]*+</p>");

  private final ContentTypes types;
  private final BodyRenderer renderer;

  /** One thread of its own, so that no save waits for it and readers keep the other cores. */
  private final Workers worker;

  StoredHtmlRenderer(Vertx vertx, ContentTypes types, BodyRenderer renderer) {
    this.types = types;
    this.renderer = renderer;
    this.worker = new Workers(vertx, "stored-html", 1, QUEUE_LENGTH);
  }

  Future<FreshHtml> render(EntryCopy copy, StoredHtml stored) {
    return renderer
        .surroundings(allText(stored))
        .compose(around -> worker.run(() -> renderNow(copy, stored, around)));
  }

  private String allText(StoredHtml stored) {
    StoredHtml.Source source = stored.source();
    StringBuilder text = new StringBuilder(source == null ? stored.html() : source.body());
    for (Prop prop : richText(stored)) {
      text.append(' ').append(stored.values().get(prop.name()));
      typed(stored, prop).ifPresent(markdown -> text.append(' ').append(markdown));
    }
    return text.toString();
  }

  private FreshHtml renderNow(EntryCopy copy, StoredHtml stored, BodyRenderer.Surroundings around) {
    HtmlStamp stamp = around.stamp();
    if (copy == EntryCopy.WORKING) {
      return new FreshHtml(stored, stamp, workingBody(stored, around).orElse(null), Map.of());
    }
    Map<String, String> richText = new HashMap<>();
    richText(stored)
        .forEach(prop -> richText.put(prop.name(), publishedText(stored, prop, around)));
    return new FreshHtml(
        stored, stamp, publishedBody(stored, around, richText).orElse(null), richText);
  }

  private Optional<FreshHtml.Body> workingBody(
      StoredHtml stored, BodyRenderer.Surroundings around) {
    return body(stored, around, BodyRenderer::renderNow)
        .map(rendering -> new FreshHtml.Body(withChosenFiles(stored, rendering), null));
  }

  private Optional<FreshHtml.Body> publishedBody(
      StoredHtml stored, BodyRenderer.Surroundings around, Map<String, String> richText) {
    StoredHtml.Source source = stored.source();
    String otherWords =
        (source == null ? stored.excerpt() : source.excerpt())
            + " "
            + FieldRenderer.searchable(
                types, stored.type(), stored.values().with(new HashMap<>(richText)));
    return body(
            stored,
            around,
            input -> BodyRenderer.renderAndIndexNow(input, stored.title(), otherWords))
        .map(made -> new FreshHtml.Body(withChosenFiles(stored, made.rendering()), made.index()));
  }

  private Rendering withChosenFiles(StoredHtml stored, Rendering rendering) {
    return rendering.using(
        FieldRenderer.chosenFiles(types, stored.type(), stored.values()), rendering.stamp());
  }

  /** From its source if that can be done, and else from its HTML. */
  private static <T> Optional<T> body(
      StoredHtml stored, BodyRenderer.Surroundings around, Function<RenderInput, T> step) {
    BiFunction<Format, String, T> render =
        (format, text) ->
            step.apply(around.of(format, text, stored.hasCover(), !Cards.hasMath(stored.html())));
    return Optional.ofNullable(stored.source())
        .flatMap(source -> attempt(stored, () -> render.apply(source.format(), source.body())))
        .or(
            () ->
                attempt(
                    stored, () -> render.apply(Format.HTML, BodyRenderer.asSource(stored.html()))));
  }

  private static String publishedText(
      StoredHtml stored, Prop prop, BodyRenderer.Surroundings around) {
    String html = String.valueOf(stored.values().get(prop.name()));
    if (CONVERTED.matcher(html).matches()) {
      return html;
    }
    return typed(stored, prop)
        .flatMap(
            markdown ->
                attempt(
                    stored,
                    () ->
                        BodyRenderer.renderNow(
                            around.of(Format.MARKDOWN, markdown, true, !Cards.hasMath(html)))))
        .or(
            () ->
                attempt(
                    stored,
                    () ->
                        BodyRenderer.renderNow(
                            around.of(Format.HTML, BodyRenderer.asSource(html), true, false))))
        .map(Rendering::html)
        .orElse(html);
  }

  private static Optional<String> typed(StoredHtml stored, Prop prop) {
    StoredHtml.Source source = stored.source();

    return source != null && source.values().get(prop.name()) instanceof String markdown
        ? Optional.of(markdown)
        : Optional.empty();
  }

  /** An earlier release may have taken a text that this one refuses. It must not stop the job. */
  private static <T> Optional<T> attempt(StoredHtml stored, Supplier<T> render) {
    try {
      return Optional.of(render.get());
    } catch (RuntimeException | StackOverflowError e) {
      Log.JOBS
          .logger()
          .atWarn()
          .addKeyValue("entryId", stored.id())
          .log("A text cannot be rendered again, so its stored HTML is used: {}", e.getMessage());
      return Optional.empty();
    }
  }

  private List<Prop> richText(StoredHtml stored) {
    return FieldRenderer.withValues(types, stored.type(), Prop.Type.RICHTEXT, stored.values());
  }
}
