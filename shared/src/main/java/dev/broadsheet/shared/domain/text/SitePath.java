package dev.broadsheet.shared.domain.text;

import java.util.regex.Pattern;

/**
 * A path on this site, normalised for comparison: decoded, in lower case, and without a trailing
 * slash. It may have a query.
 */
public record SitePath(String value) {
  /**
   * The longest that can be stored, since a key of a B-tree index has at most about 2,700 bytes.
   */
  public static final int MAX_BYTES = 2000;

  private static final Pattern ORIGIN = Pattern.compile("(?i)^https?://[^/?#]*");

  private static final Pattern SLASHES = Pattern.compile("//+");

  /** From a path or a whole URL, percent-encoded or not. */
  public static SitePath of(String address) {
    String[] parts =
        ORIGIN.matcher(address.strip()).replaceFirst("").split("#", 2)[0].split("\\?", 2);
    String whole = SLASHES.matcher("/" + SingleLine.key(Escapes.decode(parts[0]))).replaceAll("/");
    String path =
        whole.length() > 1 && whole.endsWith("/") ? whole.substring(0, whole.length() - 1) : whole;
    return new SitePath(
        parts.length == 1 || parts[1].isEmpty()
            ? path
            : path + "?" + SingleLine.key(Escapes.decode(parts[1])));
  }

  public SitePath withoutQuery() {
    return new SitePath(value.split("\\?", 2)[0]);
  }

  @Override
  public String toString() {
    return value;
  }
}
