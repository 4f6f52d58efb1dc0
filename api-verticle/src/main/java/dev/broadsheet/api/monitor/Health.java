package dev.broadsheet.api.monitor;

import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.redis.RedisStore;
import dev.broadsheet.shared.site.SiteOperations;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import java.time.Duration;

/** Whether PostgreSQL and Redis answer. */
public record Health(Database database, RedisStore redis) {
  private static final Duration CHECK_LIMIT = Duration.ofSeconds(2);

  public void offer(UseCases useCases) {
    useCases.add(
        SiteOperations.HEALTH,
        (caller, nothing) ->
            Future.all(SiteStore.id(database.read()), redis.send(Command.PING))
                .map(new SiteOperations.Health(true)));
    useCases.add(SiteOperations.CHECK_SERVICES, (caller, nothing) -> services());
  }

  private Future<SiteOperations.Services> services() {
    Future<Boolean> cache = answers(redis.send(Command.PING));
    return answers(SiteStore.id(database.urgent()))
        .compose(postgres -> cache.map(up -> new SiteOperations.Services(postgres, up)));
  }

  private static Future<Boolean> answers(Future<?> question) {
    return question.timeout(CHECK_LIMIT).map(true).otherwise(false);
  }
}
