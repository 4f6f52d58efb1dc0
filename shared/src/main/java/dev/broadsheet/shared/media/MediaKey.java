package dev.broadsheet.shared.media;

import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Slug;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a file is, in the store and under {@code /media/} alike: a digest of the uploaded bytes,
 * and a name in plain ASCII. So a file is served without asking the database.
 */
public record MediaKey(String digest, String stem, MediaType type) {
  public static final String PREFIX = "/media/";
  public static final int DIGEST_LENGTH = 32;
  private static final int MAX_STEM_LENGTH = 60;
  private static final Pattern FORM = Pattern.compile("([0-9a-f]{32})/([a-z0-9_-]{1,80})\\.(\\w+)");

  public static MediaKey of(String sha256, String fileName, MediaType type) {
    String words =
        Slug.from(fileName.replaceFirst("\\.\\w{1,5}$", ""), "")
            .value()
            .replaceAll("[^a-z0-9_]+", " ");
    String stem = Line.cut(words, MAX_STEM_LENGTH).strip().replace(' ', '-');
    return new MediaKey(
        sha256.substring(0, DIGEST_LENGTH), stem.isEmpty() ? type.kind().keyword() : stem, type);
  }

  /** Nothing else names a file, so no path can lead out of the store. */
  public static Optional<MediaKey> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? MediaType.ofExtension(parts.group(3))
            .map(type -> new MediaKey(parts.group(1), parts.group(2), type))
        : Optional.empty();
  }

  public MediaKey variant(int width, MediaType as) {
    return new MediaKey(digest, stem + "-" + width + "w", as);
  }

  public String url() {
    return PREFIX + this;
  }

  @Override
  public String toString() {
    return digest + "/" + stem + "." + type.extension();
  }
}
