package dev.broadsheet.db.site;

import dev.broadsheet.db.Change;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.site.Site;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.time.ZoneId;
import java.util.UUID;

/** The one row of {@code site}. */
public final class SiteStore {
  private SiteStore() {}

  public static Future<UUID> id(Sql sql) {
    return sql.one("SELECT id FROM site", Tuple.tuple(), row -> row.getUUID("id"));
  }

  public static Future<Site> get(Sql sql) {
    return sql.one(
        "SELECT title, description, language, time_zone, posts_per_page FROM site",
        Tuple.tuple(),
        row ->
            new Site(
                row.getString("title"),
                row.getString("description"),
                row.getString("language"),
                ZoneId.of(row.getString("time_zone")),
                row.getInteger("posts_per_page")));
  }

  public static Future<Void> setTitle(Tx tx, String title) {
    return tx.one(
            "UPDATE site SET title = $1 RETURNING id", Tuple.of(title), row -> row.getUUID("id"))
        .onSuccess(id -> tx.log(Change.Action.SETTINGS_EDITED, id))
        .mapEmpty();
  }
}
