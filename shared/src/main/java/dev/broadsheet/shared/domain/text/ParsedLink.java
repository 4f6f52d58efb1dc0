package dev.broadsheet.shared.domain.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A link in its parts. It is read leniently, since other sites hold anything. */
public record ParsedLink(String origin, String path, String query, String fragment) {
  private static final Pattern PARTS =
      Pattern.compile("(?s)((?i:https?:)?//[^/?#]*)?([^?#]*)(\\?[^#]*)?(#.*)?");

  public static ParsedLink of(String link) {
    MatchResult parts = PARTS.matcher(link.strip()).results().findFirst().orElseThrow();
    return new ParsedLink(
        requireNonNullElse(parts.group(1), ""),
        parts.group(2),
        requireNonNullElse(parts.group(3), ""),
        requireNonNullElse(parts.group(4), ""));
  }

  /** Resolves a link against the URL of a page or the path of a file. */
  public static String resolve(String base, String link) {
    ParsedLink from = of(base);
    ParsedLink to = of(link);
    if (to.origin.startsWith("//")) {
      return (from.origin.startsWith("http:") ? "http:" : "https:") + link.strip();
    }
    if (!to.origin.isEmpty() || to.hasOtherScheme()) {
      return link.strip();
    }
    Deque<String> parts = new ArrayDeque<>();
    String whole =
        to.path.startsWith("/")
            ? to.path
            : to.path.isEmpty() ? from.path : from.path.replaceFirst("[^/]*$", "") + to.path;
    for (String part : whole.replaceFirst("^/", "").split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return from.origin + "/" + String.join("/", parts) + to.query + to.fragment;
  }

  /** Such as mailto: or data:. */
  public boolean hasOtherScheme() {
    return origin.isEmpty() && path.matches("(?is)[a-z][a-z0-9+.-]*:.*");
  }

  /** Without "www.", and empty if it names none. */
  public String host() {
    return origin.toLowerCase(Locale.ROOT).replaceFirst("^.*//(?:www\\.)?", "");
  }
}
