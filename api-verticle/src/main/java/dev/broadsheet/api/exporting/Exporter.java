package dev.broadsheet.api.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.broadsheet.api.importing.input.Tree;
import dev.broadsheet.api.importing.markdown.ExportSource;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.content.ExportQueries;
import dev.broadsheet.db.content.WorkingCopy;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.collection.ContentTypes;
import dev.broadsheet.shared.collection.Prop;
import dev.broadsheet.shared.content.Draft;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.FieldValues;
import dev.broadsheet.shared.content.Format;
import dev.broadsheet.shared.content.Status;
import dev.broadsheet.shared.media.Media;
import dev.broadsheet.shared.site.Site;
import dev.broadsheet.shared.storage.FileStore;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.work.Blocking;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
      com.fasterxml.jackson.dataformat.yaml.YAMLMapper.builder()
          .disable(com.fasterxml.jackson.dataformat.yaml.YAMLGenerator.Feature.SPLIT_LINES)
          .build();

  /** With its ending, a name then has fewer than the 255 bytes that file systems allow. */
  private static final int MAX_NAME_BYTES = 200;

  private final Vertx vertx;
  private final Sql sql;
  private final FileStore store;
  private final ContentTypes types;
  private final Tree tree;
  private final Map<UUID, String> emails = new HashMap<>();
  private final Map<UUID, String> mediaUrls = new HashMap<>();

  /** The missing are files of the library that the store did not have. */
  public record Written(int entries, int files, List<String> missing) {}

  public Exporter(Vertx vertx, Sql sql, FileStore store, ContentTypes types, Tree tree) {
    this.types = types;
    this.vertx = vertx;
    this.sql = sql;
    this.store = store;
    this.tree = tree;
  }

  /** The index is written last, so a folder that has one is whole. */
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
        Blocking.get(store.download(vertx, file.keys().get(0), place(file.url())));
      }
    }
    Files.write(place(ExportSource.INDEX), YAML.writeValueAsBytes(index(authors, media)));
    return new Written(entries, media.size() - missing.size(), missing);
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
                : Line.cut(slug, 40) + "-" + copy.id());
    write(name, entry, shown, entry.aliases());
    if (entry.published() != null) {
      write(name + ExportSource.UNPUBLISHED, entry, copy.draft(), List.of());
    }
  }

  private void write(String name, ExportQueries.Exported entry, Draft draft, List<String> aliases)
      throws IOException {
    WorkingCopy copy = entry.copy();
    boolean isDraft = copy.status() == Status.DRAFT || name.endsWith(ExportSource.UNPUBLISHED);
    Map<String, Object> front =
        fields(
            "id",
            copy.id(),
            "title",
            draft.title(),
            "slug",
            draft.slug().value(),
            "date",
            Objects.toString(copy.publishedAt(), ""),
            "updated",
            entry.updatedAt().toString(),
            "draft",
            isDraft,
            "authors",
            draft.authors().stream().map(emails::get).filter(Objects::nonNull).toList(),
            "tags",
            draft.tags(),
            "excerpt",
            draft.excerpt(),
            "seoTitle",
            draft.seoTitle(),
            "seoDescription",
            draft.seoDescription(),
            "cover",
            url(draft.cover()),
            "fields",
            own(copy.ref().type(), draft.fields()),
            "aliases",
            escaped(aliases));
    Files.writeString(
        place(name + (draft.format() == Format.MARKDOWN ? ".md" : ".html")),
        YAML.writeValueAsString(front) + "---\n" + draft.body());
  }

  /**
   * A file is named by its path, since it gets another id when it is imported. An entry keeps its
   * id.
   */
  private Map<String, Object> own(EntryType type, FieldValues values) {
    Map<String, @Nullable Object> paths = new HashMap<>();
    types
        .find(type)
        .ifPresent(
            entity ->
                entity
                    .props(prop -> prop.type() == Prop.Type.MEDIA)
                    .forEach(
                        prop ->
                            values
                                .ids(prop.name())
                                .forEach(file -> paths.put(prop.name(), mediaUrls.get(file)))));
    return values.with(paths).values();
  }

  private Map<String, Object> index(List<ExportQueries.Named> authors, List<Media> media) {
    Site site = Blocking.get(SiteStore.get(sql));
    return fields(
        "format",
        ExportSource.FORMAT,
        "settings",
        fields(
            "title",
            site.title(),
            "description",
            site.description(),
            "language",
            site.language(),
            "timeZone",
            site.timeZone().getId(),
            "postsPerPage",
            site.postsPerPage(),
            "accentColor",
            site.accentColor(),
            "navigation",
            site.navigation(),
            "embedHosts",
            site.embedHosts(),
            "contentSecurityPolicy",
            site.contentSecurityPolicy(),
            "logo",
            site.logo() == null ? "" : site.logo().url(),
            "icon",
            site.icon() == null ? "" : site.icon().url()),
        "authors",
        authors.stream()
            .map(
                author ->
                    fields(
                        "name",
                        author.name(),
                        "email",
                        requireNonNull(author.email()),
                        "slug",
                        author.slug(),
                        "bio",
                        author.description(),
                        "picture",
                        url(author.picture()),
                        "aliases",
                        escaped(author.aliases())))
            .toList(),
        "tags",
        Blocking.get(ExportQueries.tags(sql)).stream()
            .map(
                tag ->
                    fields(
                        "name",
                        tag.name(),
                        "slug",
                        tag.slug(),
                        "description",
                        tag.description(),
                        "aliases",
                        escaped(tag.aliases())))
            .toList(),
        "media",
        media.stream()
            .map(
                file ->
                    fields(
                        "url",
                        file.url(),
                        "name",
                        file.name(),
                        "alt",
                        file.alt(),
                        "caption",
                        file.caption()))
            .toList(),
        "redirects",
        Blocking.get(ExportQueries.redirects(sql)).stream()
            .map(
                redirect ->
                    fields(
                        "from",
                        escaped(List.of(redirect.source().value())).get(0),
                        "to",
                        requireNonNull(redirect.target()),
                        "status",
                        redirect.status()))
            .toList());
  }

  /** Old addresses are stored decoded, and are decoded again when they are read. */
  private static List<String> escaped(List<String> paths) {
    return paths.stream().map(path -> path.replace("%", "%25").replace("#", "%23")).toList();
  }

  private String url(@Nullable UUID file) {
    return mediaUrls.getOrDefault(file, "");
  }

  /** Names and values in turn. Empty ones are left out. */
  private static Map<String, Object> fields(Object... pairs) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (!pairs[i + 1].equals("")
          && !pairs[i + 1].equals(List.of())
          && !pairs[i + 1].equals(Map.of())) {
        fields.put(pairs[i].toString(), pairs[i + 1]);
      }
    }
    return fields;
  }

  private Path place(String name) throws IOException {
    Path file = tree.place(name).orElseThrow();
    Files.createDirectories(requireNonNull(file.getParent()));
    return file;
  }
}
