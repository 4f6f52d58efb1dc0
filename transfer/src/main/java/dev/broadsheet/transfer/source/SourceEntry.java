package dev.broadsheet.transfer.source;

import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.text.Slug;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An entry, as any format gives it.
 *
 * @param key the same each time that this entry of this site is exported
 * @param slug the one that it wants
 * @param addresses those that it had, as paths or URLs; the first is the one that its links are
 *     relative to
 * @param file its name in a folder, where its links may name other files; or empty
 * @param content read only when it is needed
 */
public record SourceEntry(
    String key,
    String place,
    EntryType type,
    Slug slug,
    Visibility visibility,
    @Nullable Instant date,
    List<String> addresses,
    String file,
    Supplier<Content> content) {
  /** The prefix of a key that holds the entry's id, in Broadsheet's own exports. */
  public static final String OWN_ID = "id ";

  public SourceEntry {
    // Other systems write the time 0, in some zone, for a date that they lack.
    if (date != null
        && !key.startsWith(OWN_ID)
        && Duration.between(Instant.EPOCH, date).toDays() == 0) {
      date = null;
    }
  }

  /**
   * Who could see it.
   *
   * @param restriction why it is held back although it was no draft, such as "private"; or empty
   */
  public record Visibility(boolean isPublic, String restriction) {
    public static final Visibility PUBLIC = new Visibility(true, "");
    public static final Visibility DRAFT = new Visibility(false, "");

    public static Visibility restricted(String how) {
      return new Visibility(false, how);
    }
  }

  /**
   * What was written.
   *
   * @param tags keys of the catalogue's terms
   * @param authors keys of its people
   * @param cover a link to an image, or empty
   * @param unpublished a newer working copy than this, with the slug that it has
   * @param fields a collection's own, as text, with links for files
   * @param original the body before it was converted, to find what that has lost; or empty
   * @param withoutMath whether it is known to have no formulas, whatever marks it has
   */
  public record Content(
      String title,
      Format format,
      String body,
      String excerpt,
      String seoTitle,
      String seoDescription,
      List<String> tags,
      List<String> authors,
      String cover,
      @Nullable Instant updatedAt,
      @Nullable SourceEntry unpublished,
      Map<String, Object> fields,
      String original,
      boolean withoutMath) {
    /** For a post or a page from another system. */
    public Content(
        String title,
        Format format,
        String body,
        String excerpt,
        String seoTitle,
        String seoDescription,
        List<String> tags,
        List<String> authors,
        String cover,
        @Nullable Instant updatedAt) {
      this(
          title,
          format,
          body,
          excerpt,
          seoTitle,
          seoDescription,
          tags,
          authors,
          cover,
          updatedAt,
          null,
          Map.of(),
          "",
          false);
    }

    /**
     * Adds the original text for the loss check: in the body's format, and without what is dropped
     * on purpose.
     */
    public Content convertedFrom(String text) {
      return new Content(
          title,
          format,
          body,
          excerpt,
          seoTitle,
          seoDescription,
          tags,
          authors,
          cover,
          updatedAt,
          unpublished,
          fields,
          text,
          withoutMath);
    }
  }

  /** Its own slug if it has a usable one, and else one from its title. */
  public static Slug slug(String own, String title) {
    return Slug.chosen(own, title, "untitled");
  }
}
