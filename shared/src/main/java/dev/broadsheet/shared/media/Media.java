package dev.broadsheet.shared.media;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file in the library. Its width and height are those that it has upright. */
public record Media(
    UUID id,
    String name,
    MediaType.Kind kind,
    String contentType,
    long bytes,
    String url,
    @Nullable Integer width,
    @Nullable Integer height,
    String alt,
    String caption,
    List<Variant> variants,
    Instant createdAt) {
  /** A smaller copy of an image, or one in WebP. They are in order of width. */
  public record Variant(String url, String contentType, int width, int height) {}

  /** The widest variant of any image. A wider original is no candidate for a screen. */
  public static final int WIDEST = 2048;

  @JsonProperty
  public String srcset() {
    boolean hasOwnWidth =
        variants.stream()
            .anyMatch(
                variant ->
                    variant.contentType().equals(contentType)
                        && Objects.equals(width, variant.width()));
    String candidates = candidates(contentType);
    if (variants.isEmpty() || width == null || width > WIDEST || hasOwnWidth) {
      return candidates;
    }
    return (candidates.isEmpty() ? "" : candidates + ", ") + url + " " + width + "w";
  }

  @JsonProperty
  public String webpSrcset() {
    return candidates(MediaType.WEBP.contentType());
  }

  /** The file itself, and each variant. */
  public List<MediaKey> keys() {
    return Stream.concat(Stream.of(url), variants.stream().map(Variant::url))
        .map(address -> MediaKey.parse(address.substring(MediaKey.PREFIX.length())).orElseThrow())
        .toList();
  }

  private String candidates(String type) {
    return variants.stream()
        .filter(variant -> variant.contentType().equals(type))
        .map(variant -> variant.url() + " " + variant.width() + "w")
        .collect(joining(", "));
  }
}
