package dev.broadsheet.transfer.format.markdown;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.importing.ExportFormat;
import dev.broadsheet.shared.domain.json.JsonFormat;
import dev.broadsheet.shared.domain.redirect.Redirect;
import dev.broadsheet.shared.domain.text.Ids;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.shared.domain.text.Slug;
import dev.broadsheet.transfer.input.DateParser;
import dev.broadsheet.transfer.input.FileTree;
import dev.broadsheet.transfer.input.ImportContext;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.input.TextFile;
import dev.broadsheet.transfer.input.UnreadableInput;
import dev.broadsheet.transfer.source.ImportSource;
import dev.broadsheet.transfer.source.SourceCatalogue;
import dev.broadsheet.transfer.source.SourceEntry;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder that {@code broadsheet export} wrote. Nothing in it is converted. */
public final class ExportSource implements ImportSource {

  public static final int FORMAT = 1;

  /** Stands before the extension of a working copy that is newer than what is published. */
  public static final String UNPUBLISHED = ".unpublished";

  /** With the value "off", what looks like the marks of a formula in this text is none. */
  public static final String MATH = "formulas";

  private final FileTree tree;
  private final boolean fromBeforeMath;
  private final ImportContext input;
  private final List<String> names;
  private final SourceCatalogue catalogue = new SourceCatalogue();

  public ExportSource(FileTree tree, ImportContext input) throws IOException {
    this.tree = tree;
    this.input = input;
    this.names =
        tree.names(folder -> !folder.equals("media")).stream()
            .filter(name -> name.matches(".*/.*\\.(?:md|html)"))
            .toList();
    ConfigValues index =
        ConfigValues.yaml(
            Files.readString(tree.file(ExportFormat.INDEX).orElseThrow()), ExportFormat.INDEX, 1);
    if (!index.text("format").equals(Integer.toString(FORMAT))) {
      throw new UnreadableInput(
          ExportFormat.INDEX,
          "It was written by a newer Broadsheet than this one, or names no format.");
    }
    this.fromBeforeMath = index.text("settings.dollarMath").isEmpty();
    catalogue.isOwnExport = true;
    catalogue.settings.putAll(
        JsonFormat.MAPPER.convertValue(
            index.at("settings").tree(), new TypeReference<Map<String, Object>>() {}));
    index
        .at("authors")
        .items()
        .forEach(
            author ->
                catalogue.people.put(
                    SingleLine.key(author.text("email")),
                    new SourceCatalogue.Person(
                        author.text("name"),
                        author.text("email"),
                        author.text("slug"),
                        author.text("bio"),
                        author.text("picture"),
                        author.texts("aliases"))));
    index
        .at("tags")
        .items()
        .forEach(
            tag ->
                catalogue.terms.put(
                    SingleLine.key(tag.text("name")),
                    new SourceCatalogue.Term(
                        tag.text("name"),
                        tag.text("slug"),
                        tag.text("description"),
                        tag.texts("aliases"))));
    index
        .at("media")
        .items()
        .forEach(
            file ->
                catalogue.attachments.put(
                    file.text("url"),
                    new SourceCatalogue.Attachment(
                        ExportFormat.INDEX,
                        file.text("url"),
                        file.text("name"),
                        file.text("alt"),
                        file.text("caption"),
                        List.of())));
    index
        .at("redirects")
        .items()
        .forEach(
            redirect ->
                catalogue.redirects.add(
                    new SourceCatalogue.OldRedirect(
                        redirect.text("from"),
                        redirect.text("to"),
                        redirect.text("status").matches("30[1278]")
                            ? Integer.parseInt(redirect.text("status"))
                            : Redirect.PERMANENT)));
  }

  @Override
  public String format() {
    return "broadsheet";
  }

  @Override
  public SourceCatalogue catalogue() {
    return catalogue;
  }

  @Override
  public void survey(Reader reader) throws IOException {
    stream(reader, input.report());
  }

  @Override
  public void read(Reader reader) throws IOException {
    stream(reader, new ReportBuilder());
  }

  private void stream(Reader reader, ReportBuilder counted) throws IOException {
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      SourceEntry item;
      try {
        if (name.contains(UNPUBLISHED + ".")) {
          continue;
        }
        String stem = name.replaceFirst("\\.\\w+$", UNPUBLISHED);
        Optional<String> newer =
            Stream.of(stem + ".md", stem + ".html")
                .filter(other -> Collections.binarySearch(names, other) >= 0)
                .findFirst();
        item = item(name, newer.isEmpty() ? null : item(newer.get(), null));
      } catch (UnreadableInput e) {
        counted.fail("files", e.place(), String.valueOf(e.getMessage()));
        continue;
      }
      reader.take(item, (i + 1.0) / names.size());
    }
  }

  private SourceEntry item(String name, @Nullable SourceEntry unpublished) throws IOException {
    FrontMatterFile document = FrontMatterFile.parse(name, text(name));
    ConfigValues values = document.values();
    List<String> tags = values.texts("tags").stream().map(catalogue::tag).toList();
    List<String> authors = values.texts("authors").stream().map(catalogue::person).toList();
    String slug = values.text("slug");
    String id = values.text("id");
    SourceEntry.Content content =
        new SourceEntry.Content(
            values.text("title"),
            name.endsWith(".md") ? Format.MARKDOWN : Format.HTML,
            document.body(),
            values.text("excerpt"),
            values.text("seoTitle"),
            values.text("seoDescription"),
            tags,
            authors,
            values.text("cover"),
            time(document, "updated"),
            unpublished,
            JsonFormat.MAPPER.convertValue(
                values.at("fields").tree(), new TypeReference<Map<String, Object>>() {}),
            "",
            fromBeforeMath || values.text(MATH).matches("off|false"));
    return new SourceEntry(
        Ids.isId(id) ? SourceEntry.OWN_ID + id : "broadsheet " + name,
        name,
        new EntryType(name.substring(0, name.indexOf('/'))),
        slug.matches("[\\p{L}\\p{N}\\p{M}_-]{1,140}")
            ? Slug.asked(slug)
            : SourceEntry.slug(slug, content.title()),
        document.flag("draft").orElse(false)
            ? SourceEntry.Visibility.DRAFT
            : SourceEntry.Visibility.PUBLIC,
        time(document, "date"),
        values.texts("aliases"),
        name,
        () -> content);
  }

  /**
   * A file that is still as it was written keeps every character. One that was saved anew is read
   * like any other.
   */
  private String text(String name) throws IOException {
    Path file =
        tree.file(name)
            .orElseThrow(
                () -> new UnreadableInput(name, "It is a link that leads out of the folder."));
    try {
      String exact = Files.readString(file);
      return exact.startsWith("---\n") && exact.indexOf('\0') < 0
          ? exact
          : TextFile.whole(file, name, input);
    } catch (CharacterCodingException e) {
      return TextFile.whole(file, name, input);
    }
  }

  private @Nullable Instant time(FrontMatterFile document, String key) {
    try {
      return DateParser.parse(document.values().text(key), input.zone())
          .map(OffsetDateTime::toInstant)
          .orElse(null);
    } catch (DateTimeException e) {
      throw new UnreadableInput(document.placeOf(key), String.valueOf(e.getMessage()));
    }
  }
}
