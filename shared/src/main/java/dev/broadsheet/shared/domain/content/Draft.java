package dev.broadsheet.shared.domain.content;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.media.ImageChoice;
import dev.broadsheet.shared.domain.text.Slug;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a writer has typed into an entry, with the rules for changing it.
 *
 * @param slugIsFixed false while the slug follows the title: until it is typed or the entry is
 *     published
 */
public record Draft(
    String title,
    Slug slug,
    boolean slugIsFixed,
    Format format,
    String body,
    String excerpt,
    String seoTitle,
    String seoDescription,
    List<String> tags,
    List<UUID> authors,
    @Nullable UUID cover,
    FieldValues fields) {
  private static final String UNTITLED = "untitled";

  public static Draft blank(UUID author) {
    return new Draft(
        "",
        new Slug(UNTITLED),
        false,
        Format.MARKDOWN,
        "",
        "",
        "",
        "",
        List.of(),
        List.of(author),
        null,
        FieldValues.NONE);
  }

  /** This draft with the given fields. Its slug is the wanted one, which another entry may have. */
  public Draft with(EntryFields fields) {
    String newTitle = requireNonNullElse(fields.title(), title);
    Optional<Slug> typed = Optional.ofNullable(fields.slug()).flatMap(Slug::typed);
    boolean fixed = fields.slug() == null ? slugIsFixed : typed.isPresent();
    boolean followsTitle = !fixed && (slugIsFixed || !newTitle.equals(title));
    return new Draft(
        newTitle,
        followsTitle ? Slug.from(newTitle, UNTITLED) : typed.orElse(slug),
        fixed,
        requireNonNullElse(fields.format(), format),
        requireNonNullElse(fields.body(), body),
        requireNonNullElse(fields.excerpt(), excerpt),
        requireNonNullElse(fields.seoTitle(), seoTitle),
        requireNonNullElse(fields.seoDescription(), seoDescription),
        requireNonNullElse(fields.tags(), tags),
        requireNonNullElse(fields.authors(), authors),
        ImageChoice.apply(fields.cover(), cover),
        fields.fields() == null ? this.fields : this.fields.with(fields.fields()));
  }

  public boolean hasTagsOf(Draft other) {
    return tags.equals(other.tags);
  }

  public boolean hasAuthorsOf(Draft other) {
    return authors.equals(other.authors);
  }

  public Draft withSlug(Slug free) {
    return new Draft(
        title,
        free,
        slugIsFixed,
        format,
        body,
        excerpt,
        seoTitle,
        seoDescription,
        tags,
        authors,
        cover,
        fields);
  }
}
