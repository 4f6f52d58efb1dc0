package dev.broadsheet.api.site;

import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.site.AuditQueries;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.redis.RedisStore;
import dev.broadsheet.shared.site.AuditOperations;
import dev.broadsheet.shared.site.SiteOperations;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import java.time.Duration;

/** The site as a whole. */
public final class SiteInfo {
  private static final Duration CHECK_LIMIT = Duration.ofSeconds(2);

  private final Database database;
  private final RedisStore redis;

  public SiteInfo(Database database, RedisStore redis) {
    this.database = database;
    this.redis = redis;
  }

  public void offer(UseCases useCases) {
    useCases.add(SiteOperations.GET, (caller, nothing) -> SiteStore.get(database.read()));
    useCases.add(
        SiteOperations.GET_SETTINGS, (actor, nothing) -> SiteStore.settings(database.read()));
    useCases.add(AuditOperations.LIST, (actor, query) -> AuditQueries.list(database.read(), query));
    useCases.add(
        SiteOperations.EDIT_SETTINGS,
        (actor, fields) -> database.write(actor.origin(), tx -> SiteStore.edit(tx, fields)));
    useCases.add(
        SiteOperations.HEALTH,
        (caller, nothing) ->
            Future.all(SiteStore.id(database.read()), redis.send(Command.PING))
                .map(new SiteOperations.Health(true)));
    useCases.add(
        SiteOperations.CHECK_SERVICES,
        (caller, nothing) -> {
          Future<Boolean> cache = answers(redis.send(Command.PING));
          return answers(SiteStore.id(database.urgent()))
              .compose(postgres -> cache.map(up -> new SiteOperations.Services(postgres, up)));
        });
  }

  private static Future<Boolean> answers(Future<?> question) {
    return question.timeout(CHECK_LIMIT).map(true).otherwise(false);
  }
}
