package dev.broadsheet.transfer.importing;

import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an image's address was before a CDN or a resizing service stood in front of the site. */
final class CdnAddress {
  /** The first group of each is the original, with or without its scheme, or its path. */
  private static final List<Pattern> WRAPPERS =
      Stream.of(
              // Jetpack and Statically
              "//(?:i\\d\\.wp\\.com|cdn\\.statically\\.io/img)/([^?#]+).*",
              // weserv, Next.js and the like
              ".*[?&](?:url|src)=([^&#]+).*",
              // ShortPixel, Optimole, Cloudinary, and Cloudflare with a whole address
              ".+?/(https?(?::/|%3A%2F)[^?#]+).*",
              // Cloudflare with a path
              ".*/cdn-cgi/image/[^/]+(/[^?#]+).*")
          .map(form -> Pattern.compile("(?i)(?:https?:)?" + form))
          .toList();

  /**
   * CDN hosts that mirror a site's own paths. On any other host, /uploads/ belongs to another site.
   */
  private static final Pattern MIRRORS =
      Pattern.compile(
          ".*\\.(?:b-cdn\\.net|cloudfront\\.net|azureedge\\.net|rocketcdn\\.me|ghost\\.io|(?:exactdn|netdna-ssl|netdna-cdn|kxcdn|stackpathcdn|wpengine|wpenginepowered|smushcdn|kinstacdn|nitrocdn|amazonaws|googleapis|digitaloceanspaces)\\.com)");

  private static final Pattern LIBRARY =
      Pattern.compile(".*?(/(?:wp-content/uploads|content/(?:images|media|files))/.*)");

  private CdnAddress() {}

  /** Empty for an address that is none of a CDN's. The result may still be another site's. */
  static Optional<String> original(String link, String siteHost) {
    return WRAPPERS.stream()
        .map(wrapper -> wrapper.matcher(link.strip()))
        .filter(Matcher::matches)
        .findFirst()
        .map(wrapped -> withScheme(Escapes.decode(wrapped.group(1))))
        .map(inner -> mirrored(ParsedLink.of(inner), siteHost).orElse(inner))
        .or(() -> mirrored(ParsedLink.of(link), siteHost));
  }

  private static String withScheme(String address) {
    return address.startsWith("/")
        ? address
        : "https://" + address.replaceFirst("(?i)^https?:/+", "");
  }

  private static Optional<String> mirrored(ParsedLink link, String siteHost) {
    String host = link.host();
    if (host.endsWith(".files.wordpress.com")) {
      return Optional.of(
          "https://" + host.replace(".files.", ".") + "/wp-content/uploads" + link.path());
    }
    Matcher library = LIBRARY.matcher(link.path());
    boolean isMirror = MIRRORS.matcher(host).matches() || host.endsWith("." + siteHost);
    return isMirror && library.matches() ? Optional.of(library.group(1)) : Optional.empty();
  }
}
