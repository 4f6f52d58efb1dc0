package dev.broadsheet.transfer.exporting;

import static java.util.Objects.requireNonNull;

import dev.broadsheet.db.Sql;
import dev.broadsheet.db.content.ExportQueries;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.site.Site;
import dev.broadsheet.shared.domain.site.SiteOperations;
import dev.broadsheet.shared.infra.work.Blocking;
import dev.broadsheet.transfer.format.markdown.ExportSource;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Builds an export's index file: the settings, authors, tags, files and redirects. It blocks. */
record SiteDataExporter(
    Sql sql, List<ExportQueries.Named> authors, List<Media> media, Map<UUID, String> mediaUrls) {
  YamlMapping toYaml() {
    return new YamlMapping()
        .put("format", ExportSource.FORMAT)
        .put("settings", settings(Blocking.get(SiteStore.settings(sql))))
        .put("authors", authors.stream().map(this::author).toList())
        .put(
            "tags",
            Blocking.get(ExportQueries.tags(sql)).stream().map(SiteDataExporter::tag).toList())
        .put("media", media.stream().map(SiteDataExporter::file).toList())
        .put(
            "redirects",
            Blocking.get(ExportQueries.redirects(sql)).stream()
                .map(SiteDataExporter::redirect)
                .toList());
  }

  private static YamlMapping settings(SiteOperations.SiteSettings settings) {
    Site site = settings.site();
    return new YamlMapping()
        .put("title", site.title())
        .put("description", site.description())
        .put("language", site.language())
        .put("timeZone", site.timeZone().getId())
        .put("postsPerPage", site.postsPerPage())
        .put("accentColor", site.accentColor())
        .put("navigation", site.navigation())
        .put("embedHosts", site.embedHosts())
        .put("contentSecurityPolicy", site.contentSecurityPolicy())
        .put("dollarMath", settings.dollarMath())
        .put("logo", site.logo() == null ? "" : site.logo().url())
        .put("icon", site.icon() == null ? "" : site.icon().url());
  }

  private YamlMapping author(ExportQueries.Named author) {
    return new YamlMapping()
        .put("name", author.name())
        .put("email", requireNonNull(author.email()))
        .put("slug", author.slug())
        .put("bio", author.description())
        .put("picture", mediaUrls.getOrDefault(author.picture(), ""))
        .aliases(author.aliases());
  }

  private static YamlMapping tag(ExportQueries.Named tag) {
    return new YamlMapping()
        .put("name", tag.name())
        .put("slug", tag.slug())
        .put("description", tag.description())
        .aliases(tag.aliases());
  }

  private static YamlMapping file(Media file) {
    return new YamlMapping()
        .put("url", file.url())
        .put("name", file.name())
        .put("alt", file.alt())
        .put("caption", file.caption());
  }

  private static YamlMapping redirect(RedirectStore.Former redirect) {
    return new YamlMapping()
        .put("from", YamlMapping.escaped(redirect.source().value()))
        .put("to", requireNonNull(redirect.target()))
        .put("status", redirect.status());
  }
}
