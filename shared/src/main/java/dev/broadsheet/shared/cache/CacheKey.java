package dev.broadsheet.shared.cache;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.shared.redirect.RedirectOperations;
import dev.broadsheet.shared.text.Links;
import io.vertx.core.http.HttpServerRequest;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The part of an address that a reply depends on. The host is never one: links come from the public
 * URL.
 */
final class CacheKey {
  private static final Pattern TRACKING = Pattern.compile("(?:" + Links.TRACKING + ")(?:=.*)?|");

  /** The site's pages read no other parameters. */
  private static final Map<String, Pattern> READ =
      Map.of(
          "/",
          Pattern.compile(RedirectOperations.BY_ID),
          "/index.php",
          Pattern.compile(RedirectOperations.BY_ID),
          "/search",
          Pattern.compile("(?:q|page)=.*"),
          "/preview",
          Pattern.compile("token=.*"));

  private CacheKey() {}

  static String of(HttpServerRequest request) {
    String uri = request.uri();
    if (uri.indexOf('?') < 0) {
      return uri;
    }
    String path = request.path();
    // Another spelling of a path may reach the same route, so it keeps its whole query.
    boolean plain = !path.contains("//") && !path.contains("/.") && !path.matches(".*%[2-7].*");
    Predicate<String> counts =
        path.startsWith("/api/") || !plain
            ? TRACKING.asMatchPredicate().negate()
            : READ.containsKey(path) ? READ.get(path).asMatchPredicate() : parameter -> false;
    String query =
        Arrays.stream(requireNonNullElse(request.query(), "").split("&"))
            .filter(counts)
            .collect(joining("&"));
    return query.isEmpty() ? path : path + "?" + query;
  }
}
