package dev.broadsheet.db.site;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.db.Action;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.media.MediaColumn;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.db.stamp.HtmlJobs;
import dev.broadsheet.shared.domain.json.JsonFormat;
import dev.broadsheet.shared.domain.media.ImageChoice;
import dev.broadsheet.shared.domain.operation.CacheTags;
import dev.broadsheet.shared.domain.site.Site;
import dev.broadsheet.shared.domain.site.SiteFields;
import dev.broadsheet.shared.domain.site.SiteOperations;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The one row of {@code site}. */
public final class SiteStore {
  public static final Action EDITED = Action.logged("settings_edited");
  private static final Action RETENTION_CHANGED = Action.audited("settings_retention_changed");

  private static final String SELECT =
      """
      SELECT title, description, language, time_zone, posts_per_page, accent_color, navigation, embed_hosts,
        content_security_policy, require_two_factor, autosave_retention_days, audit_retention_days,
        dollar_math, %s, %s
      FROM site
      """
          .formatted(MediaColumn.of("logo_id", "logo"), MediaColumn.of("icon_id", "icon"));

  private SiteStore() {}

  public static Future<UUID> id(Sql sql) {
    return sql.one("SELECT id FROM site", Tuple.tuple(), row -> row.getUUID("id"));
  }

  public static Future<Site> get(Sql sql) {
    return settings(sql).map(SiteOperations.SiteSettings::site);
  }

  public static Future<SiteOperations.SiteSettings> settings(Sql sql) {
    return sql.one(
        SELECT,
        Tuple.tuple(),
        row ->
            new SiteOperations.SiteSettings(
                site(row),
                row.getBoolean("require_two_factor"),
                row.getInteger("autosave_retention_days"),
                row.getInteger("audit_retention_days"),
                row.getBoolean("dollar_math")));
  }

  public static Future<Boolean> hasDollarMath(Sql sql) {
    return sql.exists("SELECT FROM site WHERE dollar_math", Tuple.tuple());
  }

  /** Nobody else changes them until the transaction ends. */
  public static Future<SiteOperations.SiteSettings> settingsForChange(Tx tx) {
    return tx.run("SELECT FROM site FOR NO KEY UPDATE", Tuple.tuple())
        .compose(locked -> settings(tx));
  }

  public static Future<SiteOperations.SiteSettings> edit(Tx tx, SiteFields fields) {
    return settingsForChange(tx).compose(before -> edit(tx, before.site(), fields));
  }

  /** The settings must have been read for a change. */
  public static Future<SiteOperations.SiteSettings> edit(Tx tx, Site before, SiteFields fields) {
    return update(tx, fields.applyTo(before), fields.requireTwoFactor())
        .compose(
            updated -> setRetention(tx, "autosave", "Autosaves", fields.autosaveRetentionDays()))
        .compose(set -> setRetention(tx, "audit", "Audit records", fields.auditRetentionDays()))
        .compose(set -> setDollarMath(tx, fields.dollarMath()))
        .compose(set -> setImage(tx, "logo", fields.logo()))
        .compose(set -> setImage(tx, "icon", fields.icon()))
        .compose(set -> settings(tx))
        .map(
            after -> {
              if (!after.site().equals(before)) {
                tx.invalidate(CacheTags.SETTINGS);
              }
              return after;
            });
  }

  /** It leads to deletions, so the audit trail says who chose what. */
  private static Future<?> setRetention(Tx tx, String name, String label, @Nullable Integer days) {
    if (days == null) {
      return succeededFuture();
    }
    String update =
        "UPDATE site SET %1$s_retention_days = $1 WHERE %1$s_retention_days <> $1 RETURNING id"
            .formatted(name);
    String choice = label + ": " + (days == 0 ? "for ever" : days + (days == 1 ? " day" : " days"));
    return tx.find(update, Tuple.of(days), row -> row.getUUID(0))
        .onSuccess(changed -> changed.ifPresent(id -> tx.log(RETENTION_CHANGED, id, choice)));
  }

  private static Future<Void> setDollarMath(Tx tx, @Nullable Boolean wanted) {
    String update = "UPDATE site SET dollar_math = $1 WHERE dollar_math <> $1 RETURNING id";
    return tx.find(update, Tuple.of(wanted), row -> row.getUUID(0))
        .compose(changed -> changed.isPresent() ? HtmlJobs.addForDollars(tx) : succeededFuture());
  }

  private static Future<Void> setImage(Tx tx, String name, @Nullable String choice) {
    UUID image = ImageChoice.apply(choice, null);
    return choice == null
        ? succeededFuture()
        : MediaStore.checkImage(tx, name, image)
            .compose(checked -> tx.run("UPDATE site SET " + name + "_id = $1", Tuple.of(image)));
  }

  private static Future<?> update(Tx tx, Site site, @Nullable Boolean requireTwoFactor) {
    String update =
        """
        UPDATE site SET title = $1, description = $2, language = $3, time_zone = $4,
          posts_per_page = $5, accent_color = $6, navigation = $7::text::jsonb, embed_hosts = $8,
          content_security_policy = $9, require_two_factor = coalesce($10, require_two_factor)
        RETURNING id
        """;
    Tuple columns =
        Tuple.of(
            site.title(),
            site.description(),
            site.language(),
            site.timeZone().getId(),
            site.postsPerPage(),
            site.accentColor(),
            JsonFormat.text(site.navigation()),
            site.embedHosts().toArray(String[]::new),
            site.contentSecurityPolicy(),
            requireTwoFactor);
    return tx.one(update, columns, row -> row.getUUID("id"))
        .onSuccess(id -> tx.log(EDITED, id, site.title()));
  }

  private static Site site(Row row) {
    return new Site(
        row.getString("title"),
        row.getString("description"),
        row.getString("language"),
        ZoneId.of(row.getString("time_zone")),
        row.getInteger("posts_per_page"),
        row.getString("accent_color"),
        row.getJsonArray("navigation").stream()
            .map(JsonObject.class::cast)
            .map(link -> new Site.Link(link.getString("label"), link.getString("url")))
            .toList(),
        List.of(row.getArrayOfStrings("embed_hosts")),
        row.getString("content_security_policy"),
        MediaColumn.readOrNull(row, "logo"),
        MediaColumn.readOrNull(row, "icon"));
  }
}
