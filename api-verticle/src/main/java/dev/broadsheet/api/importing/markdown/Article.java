package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.source.Catalogue;
import dev.broadsheet.api.importing.source.Item;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.Format;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Slug;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file of a generator's site.
 *
 * @param alone whether it is imported by itself, so that its name alone does not tell it from
 *     another file
 * @param inherited front matter from its sections and the settings, nearest first
 */
record Article(
    Document document,
    FileName file,
    List<Values> inherited,
    Generator generator,
    Catalogue catalogue,
    Input input,
    boolean alone) {
  private static final Pattern HEADING = Pattern.compile("\\s*# +(.+?)[ #]*(?:\\n|\\z)");

  Item item() {
    Values values = document.values();
    Matcher heading = HEADING.matcher(document.body());
    boolean titledByHeading = values.text("title").isEmpty() && heading.lookingAt();
    String title =
        titledByHeading
            ? heading.group(1)
            : values.text("title").isEmpty() ? titleOf(file.stem()) : values.text("title");
    String body =
        (titledByHeading ? document.body().substring(heading.end()) : document.body())
            .replaceFirst("^\\s*\\n", "")
            .stripTrailing();
    ArticleDates dates = new ArticleDates(document, file, generator, input);
    OffsetDateTime date = dates.date();
    List<String> categories = names("categories", "category", "taxonomies.categories");
    List<String> tags =
        Stream.concat(
                categories.stream().map(name -> catalogue.tag(name, archive("categories", name))),
                names("tags", "tag", "taxonomies.tags", "series").stream()
                    .map(name -> catalogue.tag(name, archive("tags", name))))
            .toList();
    List<String> authors =
        Stream.concat(
                Stream.of(values),
                Stream.concat(inherited.stream(), Stream.of(generator.settings())))
            .map(
                each ->
                    each.texts(
                        "authors", "author", "taxonomies.authors", "extra.author", "params.author"))
            .filter(names -> !names.isEmpty())
            .findFirst()
            .orElse(List.of())
            .stream()
            .map(catalogue::person)
            .toList();
    String permalink = permalink(title);
    String ownSlug = values.text("slug");
    String lastOfPermalink =
        permalink.contains(":")
            ? ""
            : permalink.replaceFirst("(?:/index)?(?:\\.html?)?/*$", "").replaceFirst(".*/", "");
    Slug slug =
        Item.slug(
            Stream.of(ownSlug, lastOfPermalink, file.stem())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(""),
            title);
    List<String> addresses =
        addresses(new Permalinks(generator, file, ownSlug, title, categories, date), permalink);
    String description = values.text("description");
    Format format = file.path().matches("(?i).*\\.html?") ? Format.HTML : Format.MARKDOWN;
    String key =
        "markdown "
            + generator.url().replaceFirst("^https?:", "")
            + " "
            + Line.key(
                String.join("/", file.folders()).replaceFirst("(?i)^_?(?:posts?|drafts)(?:/|$)", "")
                    + "/"
                    + file.name()
                    + (alone ? " " + title : ""));
    return new Item(
        key,
        document.name(),
        type(date),
        slug,
        new Audience(document, file, inherited, generator, dates).visibility(),
        date == null ? null : date.toInstant(),
        addresses,
        file.path(),
        () ->
            new Item.Content(
                title,
                format,
                new TemplateTags(document.name(), generator, input.findings())
                    .convert(body, format),
                values.text("excerpt", "summary", "description", "subtitle"),
                values.text("seo_title", "meta_title"),
                Optional.of(values.text("seo_description", "meta_description"))
                    .filter(text -> !text.isEmpty())
                    .orElse(description),
                tags,
                authors,
                cover(),
                dates.updatedAt()));
  }

  /** Where the generator put it, and then its aliases. */
  private List<String> addresses(Permalinks permalinks, String permalink) {
    List<String> own =
        permalink.isEmpty()
            ? permalinks.usual(generator.textFor(document, inherited, "permalink"))
            : permalinks.given(permalink).stream().toList();
    String folder = own.isEmpty() ? "/" : own.get(0).replaceFirst("[^/]*/?$", "");
    return Stream.concat(
            own.stream(),
            document.values().texts("aliases", "alias", "redirect_from").stream()
                .map(alias -> alias(alias, folder)))
        .toList();
  }

  /** Only Hugo has aliases that are relative to the page's folder. */
  private String alias(String alias, String folder) {
    if (alias.matches("https?://.*")) {
      return alias;
    }
    return alias.startsWith("/") || generator.kind() != Generator.Kind.HUGO
        ? generator.basePath() + "/" + alias
        : folder + alias;
  }

  /** Eleventy's may be a template, and may come from the folder's data. */
  private String permalink(String title) {
    String own = document.values().text("permalink", "url", "path");
    String given =
        own.isEmpty() && generator.kind() == Generator.Kind.UNKNOWN
            ? generator.textFor(document, inherited, "permalink")
            : own;
    String filled =
        given
            .replaceAll("\\{\\{\\s*page\\.fileSlug\\s*}}", Matcher.quoteReplacement(file.stem()))
            .replaceAll(
                "\\{\\{\\s*title\\s*\\|\\s*slug(?:ify)?\\s*}}", Slug.from(title, "").value());
    if (filled.contains("{")) {
      input
          .findings()
          .warn(
              document.placeOf("permalink"),
              "Its permalink is a template that cannot be filled in here, so its old address does not redirect.");
    }
    return filled.contains("{") || filled.equals("false") ? "" : filled;
  }

  private String archive(String taxonomy, String name) {
    return generator.basePath()
        + "/"
        + taxonomy
        + "/"
        + Slug.typed(name).map(Slug::value).orElse("");
  }

  private static String titleOf(String stem) {
    String words = stem.replaceAll("[-_]+", " ").strip();
    return words.isEmpty()
        ? ""
        : Character.toString(Character.toTitleCase(words.codePointAt(0)))
            + words.substring(words.offsetByCodePoints(0, 1));
  }

  /** In one string, commas part names. Only for Jekyll's plural keys do spaces too. */
  private List<String> names(String... keys) {
    List<String> names = new ArrayList<>();
    for (String key : keys) {
      boolean isList = document.values().at(key).tree().isArray();
      boolean bySpaces =
          key.endsWith("s")
              && (generator.kind() == Generator.Kind.JEKYLL
                  || (generator.kind() == Generator.Kind.UNKNOWN && file.isDatedPost()));
      document
          .values()
          .texts(key)
          .forEach(
              text ->
                  names.addAll(
                      isList
                          ? List.of(text)
                          : List.of(text.split(text.contains(",") || !bySpaces ? "," : "\\s+"))));
    }
    return names.stream().map(Line::of).filter(name -> !name.isEmpty()).toList();
  }

  private EntryType type(@Nullable OffsetDateTime date) {
    String said = Line.key(document.values().text("type", "layout"));
    if (file.isDatedPost() || said.matches("posts?")) {
      return EntryType.POSTS;
    }
    boolean besideSections =
        generator.kind() != Generator.Kind.UNKNOWN
            && (file.folders().isEmpty()
                || generator.kind() == Generator.Kind.JEKYLL
                || generator.kind() == Generator.Kind.HEXO);
    boolean isPage =
        said.matches("pages?")
            || file.isUnder("_?pages")
            || besideSections
            || (file.folders().isEmpty() && file.path().contains("content/"));
    return !isPage && (date != null || file.isUnder("posts?|blog|articles|news|drafts"))
        ? EntryType.POSTS
        : EntryType.PAGES;
  }

  private String cover() {
    return Stream.of(
            "cover",
            "cover.image",
            "cover_image",
            "image",
            "image.path",
            "image.src",
            "featured_image",
            "feature_image",
            "hero_image",
            "thumbnail",
            "banner",
            "images",
            "header.image",
            "extra.image",
            "extra.cover")
        .map(document.values()::text)
        .filter(text -> text.matches(".*[./].*"))
        .findFirst()
        .orElse("");
  }
}
