package dev.broadsheet.launcher.server;

import dev.broadsheet.admin.account.AccountPages;
import dev.broadsheet.admin.audit.AuditPages;
import dev.broadsheet.admin.content.EntryPages;
import dev.broadsheet.admin.importing.ImportPages;
import dev.broadsheet.admin.job.JobPages;
import dev.broadsheet.admin.media.MediaPages;
import dev.broadsheet.admin.page.AdminFeature;
import dev.broadsheet.admin.redirect.RedirectPages;
import dev.broadsheet.admin.site.SettingsPages;
import dev.broadsheet.admin.webhook.WebhookPages;
import dev.broadsheet.api.account.AccountFeature;
import dev.broadsheet.api.audit.AuditFeature;
import dev.broadsheet.api.backup.BackupFeature;
import dev.broadsheet.api.cache.CacheFeature;
import dev.broadsheet.api.content.ContentFeature;
import dev.broadsheet.api.embed.EmbedFeature;
import dev.broadsheet.api.feature.ApiFeature;
import dev.broadsheet.api.job.JobFeature;
import dev.broadsheet.api.media.MediaFeature;
import dev.broadsheet.api.monitor.MonitorFeature;
import dev.broadsheet.api.monitor.SettingsCheck;
import dev.broadsheet.api.redirect.RedirectFeature;
import dev.broadsheet.api.site.SiteFeature;
import dev.broadsheet.api.webhook.WebhookFeature;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import dev.broadsheet.transfer.importing.ImportFeature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place that names each feature. The admin's menu has their entries in this order. */
final class Features {
  /** A feature's part in each verticle. */
  private record Feature(ApiFeature api, AdminFeature admin) {
    /** One without screens. */
    Feature(ApiFeature api) {
      this(api, router -> {});
    }
  }

  private final List<Feature> all;

  /** The digest changes with the owner's theme and collections. */
  Features(Settings settings, ContentTypes types, @Nullable RedisUrl redis, String siteDigest) {
    all =
        List.of(
            new Feature(new ContentFeature(), new EntryPages(types)),
            new Feature(new MediaFeature(settings.media()), new MediaPages()),
            new Feature(new RedirectFeature(), new RedirectPages()),
            new Feature(
                new AccountFeature(settings.mail(), settings.media(), settings.passwordCosts()),
                new AccountPages()),
            new Feature(new WebhookFeature(settings.outside()), new WebhookPages()),
            new Feature(new ImportFeature(settings.media(), settings.outside()), new ImportPages()),
            new Feature(new JobFeature(), new JobPages()),
            new Feature(new AuditFeature(), new AuditPages()),
            new Feature(new SiteFeature(), new SettingsPages()),
            new Feature(new EmbedFeature(settings.outside(), settings.media())),
            new Feature(new CacheFeature()),
            new Feature(new BackupFeature(settings.backups())),
            new Feature(new MonitorFeature(sharedByNodes(settings, redis, siteDigest))));
  }

  private static List<SettingsCheck.Shared> sharedByNodes(
      Settings settings, @Nullable RedisUrl redis, String siteDigest) {
    return List.of(
        new SettingsCheck.Shared("--public-url", settings.listeners().site().publicUrl().origin()),
        new SettingsCheck.Shared("--redis-url", String.valueOf(redis)),
        new SettingsCheck.Shared("theme or set of collections (--site)", siteDigest));
  }

  List<ApiFeature> api() {
    return all.stream().map(Feature::api).toList();
  }

  List<AdminFeature> admin() {
    return all.stream().map(Feature::admin).toList();
  }
}
