package dev.broadsheet.transfer.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.content.ExportQueries;
import dev.broadsheet.db.content.WorkingCopy;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.collection.Prop;
import dev.broadsheet.shared.domain.content.Cards;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.FieldValues;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.importing.ExportFormat;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.shared.infra.storage.FileStore;
import dev.broadsheet.shared.infra.work.Blocking;
import dev.broadsheet.transfer.format.markdown.ExportSource;
import dev.broadsheet.transfer.input.FileTree;
import dev.broadsheet.transfer.source.Markup;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes a site as files that people can read, and that {@link ExportSource} reads back. It blocks.
 */
public final class Exporter {
  private static final ObjectMapper YAML =
      YAMLMapper.builder().disable(YAMLGenerator.Feature.SPLIT_LINES).build();

  /** With its extension, a file name then stays under the 255 bytes that file systems allow. */
  private static final int MAX_NAME_BYTES = 200;

  private final Vertx vertx;
  private final Sql sql;
  private final FileStore store;
  private final ContentTypes types;
  private final FileTree tree;
  private final Map<UUID, String> emails = new HashMap<>();
  private final Map<UUID, String> mediaUrls = new HashMap<>();

  /** What was exported. {@code missing} has the URLs of files that the media store did not have. */
  public record Written(int entries, int files, List<String> missing) {}

  public Exporter(Vertx vertx, Sql sql, FileStore store, ContentTypes types, FileTree tree) {
    this.types = types;
    this.vertx = vertx;
    this.sql = sql;
    this.store = store;
    this.tree = tree;
  }

  /** The index is written last, so a folder that has one is complete. */
  public Written write() throws IOException {
    List<ExportQueries.Named> authors = Blocking.get(ExportQueries.authors(sql));
    List<Media> media = Blocking.get(ExportQueries.media(sql));
    authors.forEach(author -> emails.put(author.id(), requireNonNull(author.email())));
    media.forEach(file -> mediaUrls.put(file.id(), file.url()));
    int entries = 0;
    for (List<ExportQueries.Exported> batch = Blocking.get(ExportQueries.entriesAfter(sql, null));
        !batch.isEmpty();
        batch =
            Blocking.get(
                ExportQueries.entriesAfter(sql, batch.get(batch.size() - 1).copy().id()))) {
      for (ExportQueries.Exported entry : batch) {
        write(entry);
        entries++;
      }
    }
    List<String> missing = new ArrayList<>();
    for (Media file : media) {
      if (Blocking.get(store.size(file.keys().get(0))).isEmpty()) {
        missing.add(file.url());
      } else {
        download(file.keys().get(0));
      }
    }
    Files.write(
        createPath(ExportFormat.INDEX),
        YAML.writeValueAsBytes(new SiteDataExporter(sql, authors, media, mediaUrls).toYaml()));
    return new Written(entries, media.size() - missing.size(), missing);
  }

  /**
   * Downloads under the ASCII storage name and then renames, since Vert.x cannot open other names
   * without a UTF-8 locale.
   */
  private void download(MediaKey key) throws IOException {
    Path stored = createPath(MediaKey.PREFIX + key);
    Blocking.get(store.download(vertx, key, stored));
    Files.move(stored, createPath(Escapes.decode(key.url())));
  }

  private void write(ExportQueries.Exported entry) throws IOException {
    WorkingCopy copy = entry.copy();
    Draft shown = requireNonNullElse(entry.published(), copy.draft());
    String slug = shown.slug().value();
    String name =
        copy.ref().type()
            + "/"
            + (slug.getBytes(UTF_8).length <= MAX_NAME_BYTES
                ? slug
                : SingleLine.cut(slug, 40) + "-" + copy.id());
    write(name, entry, shown, entry.aliases());
    if (entry.published() != null) {
      write(name + ExportSource.UNPUBLISHED, entry, copy.draft(), List.of());
    }
  }

  private void write(String name, ExportQueries.Exported entry, Draft draft, List<String> aliases)
      throws IOException {
    WorkingCopy copy = entry.copy();
    boolean isDraft = copy.status() == Status.DRAFT || name.endsWith(ExportSource.UNPUBLISHED);
    YamlMapping frontMatter =
        new YamlMapping()
            .put("id", copy.id())
            .put("title", draft.title())
            .put("slug", draft.slug().value())
            .put("date", Objects.toString(copy.publishedAt(), ""))
            .put("updated", entry.updatedAt().toString())
            .put("draft", isDraft)
            .put(
                "authors",
                draft.authors().stream().map(emails::get).filter(Objects::nonNull).toList())
            .put("tags", draft.tags())
            .put("excerpt", draft.excerpt())
            .put("seoTitle", draft.seoTitle())
            .put("seoDescription", draft.seoDescription())
            .put("cover", mediaUrls.getOrDefault(draft.cover(), ""))
            .put("fields", exportedFields(copy.ref().type(), draft.fields()))
            .aliases(aliases);
    boolean hasMath =
        draft.equals(entry.published())
            ? entry.publishedHasMath()
            : Cards.hasMath(copy.rendering().html());
    if (!hasMath && draft.format() == Format.MARKDOWN && Markup.hasAny(draft.body(), "$$", "\\(")) {
      frontMatter.put(ExportSource.MATH, "off");
    }
    Files.writeString(
        createPath(name + (draft.format() == Format.MARKDOWN ? ".md" : ".html")),
        YAML.writeValueAsString(frontMatter) + "---\n" + draft.body());
  }

  /**
   * Media are exported as paths, since a file gets a new id when it is imported. Related entries
   * keep their ids.
   */
  private Map<String, Object> exportedFields(EntryType type, FieldValues values) {
    Map<String, @Nullable Object> paths = new HashMap<>();
    types.find(type).stream()
        .flatMap(entity -> entity.props(prop -> prop.type() == Prop.Type.MEDIA).stream())
        .map(Prop::name)
        .forEach(name -> values.ids(name).forEach(file -> paths.put(name, mediaUrls.get(file))));
    return values.with(paths).values();
  }

  private Path createPath(String name) throws IOException {
    Path file = tree.place(name).orElseThrow();
    Files.createDirectories(requireNonNull(file.getParent()));
    return file;
  }
}
