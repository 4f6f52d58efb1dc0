package dev.broadsheet.api.site;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.domain.site.AuditOperations;
import dev.broadsheet.shared.domain.site.SiteFields;
import dev.broadsheet.shared.domain.site.SiteOperations;
import io.vertx.core.Future;

/** Reading and changing the site's settings. */
public record Settings(Database database) {
  public void offer(UseCases useCases) {
    useCases.add(SiteOperations.GET, (caller, nothing) -> SiteStore.get(database.read()));
    useCases.add(
        SiteOperations.GET_SETTINGS, (actor, nothing) -> SiteStore.settings(database.read()));
    useCases.add(
        SiteOperations.EDIT_SETTINGS,
        (actor, fields) -> database.write(actor.origin(), tx -> edit(tx, actor, fields)));
  }

  /** A token that may not read the audit trail must not be able to have it deleted. */
  private static Future<SiteOperations.SiteSettings> edit(Tx tx, Actor actor, SiteFields fields) {
    return SiteStore.settingsForChange(tx)
        .compose(
            before -> {
              Integer days = fields.auditRetentionDays();
              if (days != null && days != before.auditRetentionDays()) {
                actor.require(AuditOperations.READ);
              }
              return SiteStore.edit(tx, before.site(), fields);
            });
  }
}
