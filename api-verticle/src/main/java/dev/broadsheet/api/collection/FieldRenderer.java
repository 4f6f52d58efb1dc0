package dev.broadsheet.api.collection;

import static io.vertx.core.Future.succeededFuture;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.collection.CollectionStore;
import dev.broadsheet.db.stamp.StampStore;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.collection.Prop;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.FieldValues;
import dev.broadsheet.shared.domain.content.HtmlStamp;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Renders an entry together with a collection's own props. Posts and pages have none. */
public record FieldRenderer(ContentTypes types, BodyRenderer renderer) {
  /**
   * An entry's values as readers get them.
   *
   * @param searchable the text of the props that a search is to find it by
   * @param stamp of its rich text
   */
  public record Shown(FieldValues values, String searchable, HtmlStamp stamp) {}

  /** With the files that the props use, so that the library knows of them. */
  public Future<Rendering> render(EntryType type, Draft draft) {
    return render(type, draft, false);
  }

  /** See {@link BodyRenderer#render(Draft, boolean)}. */
  public Future<Rendering> render(EntryType type, Draft draft, boolean withoutMath) {
    List<UUID> chosen = chosenFiles(types, type, draft.fields());
    return renderer
        .render(draft, withoutMath)
        .compose(
            body -> richText(type, draft.fields()).map(texts -> withFilesOf(texts.values(), body)))
        .map(rendering -> rendering.using(chosen, rendering.stamp()));
  }

  private static Rendering withFilesOf(Collection<Rendering> texts, Rendering body) {
    return texts.stream().reduce(body, (all, text) -> all.using(text.media(), text.stamp()));
  }

  public Future<Shown> toShow(EntryType type, FieldValues values) {
    return richText(type, values).map(texts -> shown(type, values, texts));
  }

  private Shown shown(EntryType type, FieldValues values, Map<String, Rendering> texts) {
    Map<String, @Nullable Object> html = new HashMap<>();
    texts.forEach((name, text) -> html.put(name, text.html()));
    FieldValues shown = values.with(html);
    HtmlStamp stamp =
        texts.values().stream().map(Rendering::stamp).reduce(HtmlStamp::and).orElse(HtmlStamp.NONE);
    return new Shown(shown, searchable(types, type, shown), stamp);
  }

  /** For an entry that has just been published. */
  public Future<Void> show(Tx tx, EntryOperations.Ref ref, Shown shown) {
    return types
        .find(ref.type())
        .map(entity -> new CollectionStore(entity).insert(tx, ref.id(), shown.values()))
        .orElse(succeededFuture())
        .compose(inserted -> StampStore.publishedRichText(tx, ref.id(), shown.stamp()));
  }

  /** By the names of the props. Rich text is Markdown, which may contain HTML. */
  private Future<Map<String, Rendering>> richText(EntryType type, FieldValues values) {
    Map<String, Rendering> texts = new LinkedHashMap<>();
    return Steps.inTurn(
            withValues(types, type, Prop.Type.RICHTEXT, values),
            prop ->
                renderer
                    .renderProp("fields." + prop.name(), String.valueOf(values.get(prop.name())))
                    .map(text -> texts.put(prop.name(), text)))
        .map(texts);
  }

  /** The text of the searchable props. The values have their rich text as HTML. */
  public static String searchable(ContentTypes types, EntryType type, FieldValues shown) {
    return types.find(type).stream()
        .flatMap(entity -> entity.props(prop -> prop.searchable() && prop.type().isText()).stream())
        .map(prop -> plainText(prop, Objects.toString(shown.get(prop.name()), "")))
        .collect(joining(" "));
  }

  private static String plainText(Prop prop, String value) {
    return prop.type() == Prop.Type.RICHTEXT ? value.replaceAll("<[^>]*>|&\\w+;", " ") : value;
  }

  /** The values of the media props. */
  public static List<UUID> chosenFiles(ContentTypes types, EntryType type, FieldValues values) {
    return withValues(types, type, Prop.Type.MEDIA, values).stream()
        .flatMap(prop -> values.ids(prop.name()).stream())
        .toList();
  }

  /** The props of a kind that have a value. */
  public static List<Prop> withValues(
      ContentTypes types, EntryType type, Prop.Type kind, FieldValues values) {
    return types
        .find(type)
        .map(entity -> entity.props(prop -> prop.type() == kind && values.get(prop.name()) != null))
        .orElse(List.of());
  }
}
