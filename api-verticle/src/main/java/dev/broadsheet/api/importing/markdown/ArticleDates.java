package dev.broadsheet.api.importing.markdown;

import dev.broadsheet.api.importing.input.Dates;
import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.input.Unreadable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The times that a file's front matter and its name give. */
record ArticleDates(Document document, FileName file, Generator generator, Input input) {
  private static final List<String> DATES =
      List.of(
          "publishDate",
          "pubDate",
          "pubDatetime",
          "date",
          "published_at",
          "published_on",
          "datePublished",
          "created",
          "created_at");

  /** If the front matter's cannot be used, the file name's is, with a warning. */
  @Nullable OffsetDateTime date() {
    Optional<OffsetDateTime> ofName = parse(file.dateText(), document.name());
    try {
      return Stream.concat(
              DATES.stream(),
              document.values().text("published").matches(".*\\d{4}.*")
                  ? Stream.of("published")
                  : Stream.of())
          .flatMap(key -> time(key).stream())
          .findFirst()
          .or(() -> ofName)
          .orElse(null);
    } catch (Unreadable e) {
      OffsetDateTime fallback = ofName.orElseThrow(() -> e);
      input.findings().warn(e.place(), e.getMessage() + " The file name's was taken.");
      return fallback;
    }
  }

  @Nullable Instant updatedAt() {
    try {
      return Stream.of("lastmod", "updated", "last_modified_at", "modified")
          .flatMap(key -> time(key).stream())
          .map(OffsetDateTime::toInstant)
          .findFirst()
          .orElse(null);
    } catch (Unreadable e) {
      input.findings().warn(e.place(), e.getMessage() + " It was passed over.");
      return null;
    }
  }

  boolean hasExpired() {
    Optional<OffsetDateTime> end = time("expiryDate").or(() -> time("unpublishDate"));
    boolean past = end.filter(time -> time.toInstant().isBefore(input.now())).isPresent();
    if (end.isPresent() && !past) {
      input
          .findings()
          .warn(
              document.name(),
              "It was to expire at " + end.get() + ". Here it stays until it is unpublished.");
    }
    return past;
  }

  private Optional<OffsetDateTime> time(String key) {
    String text = document.values().text(key);
    // Eleventy's words for the file's own times, which a copy does not keep.
    return text.matches("(?i)|(?:git )?(?:last modified|created)")
        ? Optional.empty()
        : parse(text, document.placeOf(key));
  }

  private Optional<OffsetDateTime> parse(String text, String place) {
    try {
      return Dates.parse(text, generator.zone(input.zone()));
    } catch (DateTimeException e) {
      throw new Unreadable(place, String.valueOf(e.getMessage()));
    }
  }
}
