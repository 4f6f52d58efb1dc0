package dev.broadsheet.shared.domain.site;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.problem.Issues;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.text.Links;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A change of the settings. A field that is null stays as it is. */
public record SiteFields(
    @Nullable String title,
    @Nullable String description,
    @Nullable String language,
    @Nullable String timeZone,
    @Nullable Integer postsPerPage,
    @Nullable String accentColor,
    @Nullable List<Site.Link> navigation,
    @Nullable List<String> embedHosts,
    @Nullable String logo,
    @Nullable String icon,
    @Nullable String contentSecurityPolicy,
    @Nullable Boolean requireTwoFactor,
    @Nullable Integer autosaveRetentionDays,
    @Nullable Integer auditRetentionDays,
    @Nullable Boolean dollarMath) {
  private static final Pattern LANGUAGE =
      Pattern.compile("[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{2,8}){0,3}");
  private static final Pattern HOST = Pattern.compile("[a-z0-9][a-z0-9.-]*(?::\\d{1,5})?");

  public static SiteFields ofTitle(String title) {
    return new SiteFields(
        title, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
  }

  /** The settings with these fields, but for the images, or a refusal that names each bad one. */
  public Site applyTo(Site site) {
    String newTitle = SingleLine.of(requireNonNullElse(title, site.title()));
    String tag = requireNonNullElse(language, site.language()).strip().replace('_', '-');
    String zone = requireNonNullElse(timeZone, site.timeZone().getId()).strip();
    String color = requireNonNullElse(accentColor, site.accentColor()).toLowerCase(Locale.ROOT);
    List<Site.Link> links = requireNonNullElse(navigation, site.navigation());
    List<String> hosts =
        requireNonNullElse(embedHosts, site.embedHosts()).stream().map(SingleLine::key).toList();

    String policy =
        SingleLine.of(requireNonNullElse(contentSecurityPolicy, site.contentSecurityPolicy()));

    Issues issues =
        new Issues()
            .check(
                ContentPolicy.isValid(policy),
                "contentSecurityPolicy",
                Message.of("site.invalidPolicy", "script-src https://stats.example"))
            .check(!newTitle.isEmpty(), "title", Message.of("field.blank"))
            .check(LANGUAGE.matcher(tag).matches(), "language", Message.of("site.invalidLanguage"))
            .check(
                ZoneId.getAvailableZoneIds().contains(zone),
                "timeZone",
                Message.of("site.invalidTimeZone", "Europe/Berlin"))
            .check(
                color.matches("#[0-9a-f]{6}"),
                "accentColor",
                Message.of("site.invalidColor", "#a3301c"));
    for (int i = 0; i < links.size(); i++) {
      issues
          .check(
              !links.get(i).label().isEmpty(),
              "navigation." + i + ".label",
              Message.of("field.blank"))
          .check(
              Links.isPageOrContact(links.get(i).url()),
              "navigation." + i + ".url",
              Message.of("field.prefix", "/, https://, http://, mailto:", "tel:"));
    }
    for (int i = 0; i < hosts.size(); i++) {
      issues.check(
          HOST.matcher(hosts.get(i)).matches(),
          "embedHosts." + i,
          Message.of("site.invalidHost", "player.example.com"));
    }
    issues.refuseIfAny();

    return new Site(
        newTitle,
        SingleLine.of(requireNonNullElse(description, site.description())),
        Locale.forLanguageTag(tag).toLanguageTag(),
        ZoneId.of(zone),
        requireNonNullElse(postsPerPage, site.postsPerPage()),
        color,
        links,
        hosts.stream().distinct().toList(),
        policy,
        site.logo(),
        site.icon());
  }
}
