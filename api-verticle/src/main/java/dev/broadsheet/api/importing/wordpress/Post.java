package dev.broadsheet.api.importing.wordpress;

import dev.broadsheet.api.importing.input.Dates;
import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.importing.input.Input;
import dev.broadsheet.api.importing.source.Catalogue;
import dev.broadsheet.api.importing.source.Item;
import dev.broadsheet.api.importing.source.Markup;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.Format;
import dev.broadsheet.shared.importing.ImportReport;
import dev.broadsheet.shared.text.Line;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One post or page of an export. */
record Post(Fields fields, String place, Input input, Channel channel, Shared shared) {
  /** How WordPress.com and the usual plugins keep a post, or a part of it, for members. */
  private static final Pattern MEMBERS_BLOCK =
      Pattern.compile(
          "<!-- wp:(?:jetpack/paywall|premium-content/|pmpro/|memberpress/|restrict-content)");

  private static final Pattern MEMBERS_SHORTCODE =
      Pattern.compile(
          "(?i)\\[/(?:restrict|membership|members?_\\w+|mepr-\\w+|s2if|pms-restrict|wcm_restrict|swpm_protected|private|um_loggedin|is_paid)]");
  private static final Pattern MEMBERS_FIELD =
      Pattern.compile(
          "_jetpack_newsletter_access|_members_access_role|_is_paid|rcp_(?:subscription|access)_level|pms-content-restrict-(?:user-status|subscription-plan)|s2member_ccaps_req|_memberful_\\w*required\\w*");

  /** What it counts goes to the given findings, which differ between the two readings. */
  Item item(EntryType type, Findings counted) {
    String title = Markup.text(fields.get("title"));
    String id = fields.get("wp:post_id");
    Map<String, List<String>> meta = fields.meta();
    counted.count(
        "custom fields",
        ImportReport.Outcome.SKIPPED,
        "not supported",
        meta.keySet().stream().filter(name -> !name.matches("_.*|footnotes|rank_math_.*")).count());
    List<String> tags = channel.terms(fields, counted);
    List<String> authors =
        fields.get("dc:creator").isEmpty()
            ? List.of()
            : List.of(channel.person(fields.get("dc:creator")));
    // Ids repeat between sites and even between kinds of item, and some sites give no guid.
    String key =
        String.join(
            " ",
            "wordpress",
            type.id(),
            id,
            fields.get("guid", "link", "title").replaceFirst("^https?://(?:www\\.)?", ""));
    return new Item(
        key,
        place,
        type,
        Item.slug(fields.get("wp:post_name"), title),
        visibility(meta),
        date(),
        addresses(type, id, meta),
        "",
        () ->
            new Item.Content(
                title,
                Format.HTML,
                body(id, meta),
                Markup.text(fields.get("excerpt:encoded")),
                seo(meta, "_yoast_wpseo_title", "rank_math_title"),
                seo(meta, "_yoast_wpseo_metadesc", "rank_math_description"),
                tags,
                authors,
                cover(meta),
                time("wp:post_modified_gmt", ZoneOffset.UTC).orElse(null)));
  }

  private boolean isForMembers(Map<String, List<String>> meta) {
    String content = fields.get("content:encoded");
    return (content.contains("<!-- wp:") && MEMBERS_BLOCK.matcher(content).find())
        || (content.contains("[/") && MEMBERS_SHORTCODE.matcher(content).find())
        || meta.keySet().stream()
            .anyMatch(
                name ->
                    MEMBERS_FIELD.matcher(name).matches()
                        && !first(meta, name).matches("|0|everybody|a:0:\\{}"));
  }

  private Item.Visibility visibility(Map<String, List<String>> meta) {
    if (isForMembers(meta)) {
      return Item.Visibility.restricted("wholly or partly for members only");
    }
    String status = Line.key(fields.get("wp:status"));
    if (!fields.get("wp:post_password").isEmpty()) {
      return Item.Visibility.restricted("behind a password");
    }
    return switch (status) {
      case "publish", "future" -> Item.Visibility.PUBLIC;
      case "draft" -> Item.Visibility.DRAFT;
      case "private", "pending" -> Item.Visibility.restricted(status);
      default ->
          Item.Visibility.restricted(
              status.isEmpty() ? "without a status" : "of the status " + status);
    };
  }

  private @Nullable Instant date() {
    return time("wp:post_date_gmt", ZoneOffset.UTC)
        .or(() -> time("wp:post_date", input.zone()))
        .or(
            () ->
                fields.all("wp:post_date").isEmpty()
                    ? time("pubdate", ZoneOffset.UTC)
                    : Optional.empty())
        .orElse(null);
  }

  private Optional<Instant> time(String name, ZoneId zone) {
    try {
      return Dates.parse(fields.get(name), zone).map(OffsetDateTime::toInstant);
    } catch (DateTimeException e) {
      input.findings().warn(place, "Its " + name + " was passed over. " + e.getMessage());
      return Optional.empty();
    }
  }

  private List<String> addresses(EntryType type, String id, Map<String, List<String>> meta) {
    String link = fields.get("link");
    List<String> addresses = new ArrayList<>(List.of(link));
    if (!id.isEmpty()) {
      addresses.add("/?p=" + id);
      addresses.addAll(type.equals(EntryType.PAGES) ? List.of("/?page_id=" + id) : List.of());
    }
    String name = fields.get("wp:post_name");
    int at = name.isEmpty() ? -1 : link.lastIndexOf("/" + name);
    for (String old : at < 0 ? List.<String>of() : meta.getOrDefault("_wp_old_slug", List.of())) {
      addresses.add(
          old.isEmpty()
              ? ""
              : link.substring(0, at + 1) + old + link.substring(at + 1 + name.length()));
    }
    for (String day : meta.getOrDefault("_wp_old_date", List.of())) {
      Matcher dated = Pattern.compile("/\\d{4}/\\d\\d(/\\d\\d)?/").matcher(link);
      if (day.matches("\\d{4}-\\d\\d-\\d\\d") && dated.find()) {
        addresses.add(
            dated.replaceFirst(
                "/" + day.substring(0, dated.group().length() - 2).replace('-', '/') + "/"));
      }
    }
    return addresses;
  }

  private String body(String id, Map<String, List<String>> meta) {
    String content = fields.get("content:encoded");
    boolean classic = !content.contains("<!-- wp:");
    String html =
        new Shortcodes(id, place, shared, input.findings())
            .expand(
                classic
                    ? content
                    : new Blocks(place, shared, input.findings(), first(meta, "footnotes"))
                        .render(content));
    return classic ? Paragraphs.add(html) : html.strip();
  }

  private String cover(Map<String, List<String>> meta) {
    String id = first(meta, "_thumbnail_id");
    if (!id.matches("|0") && shared.attachment(id).isEmpty()) {
      input
          .findings()
          .warn(place, "Its featured image, the attachment " + id + ", is not in the export.");
    }
    return shared.attachment(id).map(Catalogue.Attachment::link).orElse("");
  }

  /** A value with a plugin's own placeholders in it means nothing here. */
  private static String seo(Map<String, List<String>> meta, String... names) {
    return Stream.of(names)
        .map(name -> first(meta, name))
        .filter(value -> !value.isEmpty() && !value.matches(".*%\\w+%.*"))
        .map(Markup::text)
        .findFirst()
        .orElse("");
  }

  private static String first(Map<String, List<String>> meta, String name) {
    return meta.getOrDefault(name, List.of("")).get(0);
  }
}
