package dev.broadsheet.transfer.importing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.api.render.Markdown;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.shared.domain.text.SitePath;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.source.Markup;
import dev.broadsheet.transfer.source.SourceEntry;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/**
 * Points an entry's links at the entries and files that they now are. All else stays as it was
 * written.
 */
record LinkRewriter(
    AddressPlan plan,
    Map<SitePath, String> archives,
    MediaLoader media,
    String siteUrl,
    ReportBuilder report) {
  private static final Pattern TAG =
      Pattern.compile("(?i)<(a|img|source|video|audio|track)\\s[^<>]*>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?i)(?<=\\s)(href|src|poster)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s>]+))");

  private static final Pattern MEDIA =
      Pattern.compile(
          Stream.of(MediaType.values())
              .filter(type -> type != MediaType.MD)
              .map(MediaType::extension)
              .collect(joining("|", "(?is).*\\.(?:jpeg|oga|m4v|heic|heif|avif|tiff?|tgz|", ")")));

  /** These describe the old site's copies of an image. */
  private static final Pattern OLD_SIZES =
      Pattern.compile("(?i)\\s(?:srcset|sizes)\\s*=\\s*(?:\"[^\"]*\"|'[^']*')");

  /**
   * The first group is what stands before the address: of an image, a link, or a link's definition.
   */
  private static final Pattern MARKDOWN =
      Pattern.compile(
          "(?m)(!\\[[^\\[\\]]*]\\(\\s*|]\\(\\s*|^ {0,3}\\[(?!\\^)[^\\[\\]]+]:[ \\t]*)(?:<([^<>\\n]*)>|((?:[^\\s()]++|\\([^\\s()]*\\))++))");

  String rewrite(SourceEntry item, Format format, String body) {
    return format == Format.HTML
        ? inHtml(item, body)
        : Markdown.outsideCode(body, text -> inMarkdown(item, inHtml(item, text)));
  }

  private String inHtml(SourceEntry item, String html) {
    return Markup.replace(TAG, html, tag -> tag(item, tag.group()));
  }

  private String inMarkdown(SourceEntry item, String markdown) {
    return Markup.replace(MARKDOWN, markdown, link -> markdownLink(item, link));
  }

  private String markdownLink(SourceEntry item, MatchResult link) {
    String opening = link.group(1);
    String address = requireNonNullElse(link.group(2), link.group(3));
    return target(item, address, opening.startsWith("!"))
        .map(url -> opening + url)
        .orElse(link.group());
  }

  private String tag(SourceEntry item, String tag) {
    String changed =
        Markup.replace(
            ATTRIBUTE,
            tag,
            attribute -> {
              String link =
                  Parser.unescapeEntities(
                      requireNonNullElse(
                          attribute.group(2),
                          requireNonNullElse(
                              attribute.group(3), requireNonNullElse(attribute.group(4), ""))),
                      true);
              return target(item, link, !attribute.group(1).equalsIgnoreCase("href"))
                  .map(url -> attribute.group(1) + "=\"" + Escapes.html(url) + "\"")
                  .orElse(attribute.group());
            });
    return changed.equals(tag) ? tag : OLD_SIZES.matcher(changed).replaceAll("");
  }

  /**
   * The new URL of a link. Embedded media are fetched from any host, and linked files only from the
   * old site.
   */
  private Optional<String> target(SourceEntry item, String text, boolean shown) {
    ParsedLink link = ParsedLink.of(text);
    if (link.hasOtherScheme()
        || (link.origin() + link.path() + link.query()).isEmpty()
        || text.contains("{{")
        || text.contains("{%")) {
      return Optional.empty();
    }
    if (shown
        || (MEDIA.matcher(link.path()).matches()
            && (media.isOwn(link) || media.behindCdn(text).isPresent()))) {
      return media
          .load(text.replaceFirst("^@/", "/"), item.place(), item)
          .map(file -> file.url() + link.fragment());
    }
    boolean own = link.origin().isEmpty() || link.host().equals(ParsedLink.of(siteUrl).host());
    return own ? page(item, link).map(url -> url + link.fragment()) : Optional.empty();
  }

  private Optional<String> page(SourceEntry item, ParsedLink link) {
    String path = Escapes.decode(link.path());
    if (link.origin().isEmpty()
        && !item.file().isEmpty()
        && (path.startsWith("@/") || path.matches("(?i).*\\.(?:md|markdown|mdx)"))) {
      String named = path.replaceFirst("^@/", "");
      Optional<AddressPlan.PlannedEntry> entry =
          plan.ofFile(ParsedLink.resolve(item.file(), named).substring(1))
              .or(() -> plan.ofFile(named.replaceFirst("^/", "")));
      if (entry.isEmpty()) {
        report.warn(
            item.place(),
            "The link to … leads nowhere, since no entry was made of that file.",
            named);
      }
      return entry.map(AddressPlan.PlannedEntry::url);
    }
    String base = item.addresses().isEmpty() ? "/" : item.addresses().get(0);
    SitePath address =
        SitePath.of(
            ParsedLink.resolve(
                    base,
                    (link.origin().isEmpty() || !link.path().isEmpty() ? link.path() : "/")
                        + link.query())
                .replace("/index.php?", "/?"));
    if (address.equals(SitePath.of(siteUrl))) {
      return Optional.of("/");
    }
    return plan.at(address)
        .or(() -> plan.at(address.withoutQuery()))
        .map(AddressPlan.PlannedEntry::url)
        .or(() -> Optional.ofNullable(archives.get(address)));
  }
}
