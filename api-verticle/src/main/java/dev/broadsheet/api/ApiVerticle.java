package dev.broadsheet.api;

import dev.broadsheet.api.http.Contract;
import dev.broadsheet.api.http.HttpDoor;
import dev.broadsheet.api.http.Uploads;
import dev.broadsheet.api.operation.BusDoor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.api.platform.Spool;
import dev.broadsheet.api.site.ChangeFeed;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.redis.RedisStore;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.openapi.contract.OpenAPIContract;

/** Owns the data. It offers every use case on the bus and, through the contract, over HTTP. */
public final class ApiVerticle extends VerticleBase {
  private final ApiSettings settings;

  public ApiVerticle(ApiSettings settings) {
    this.settings = settings;
  }

  @Override
  public Future<?> start() {
    Database database =
        new Database(
            vertx,
            settings.database(),
            settings.clock(),
            commit -> settings.onCommit().accept(ChangeFeed.of(commit)));
    Spool spool = new Spool(vertx, settings.media().spool());
    spool.sweepHourly(settings.clock());
    Future<OpenAPIContract> contract = Contract.load(vertx);
    Future<UseCases> useCases =
        SiteStore.id(database.read())
            .compose(site -> RedisStore.connect(vertx, settings.redis(), site))
            .map(redis -> new Features(vertx, settings, database, redis, spool).offerAll())
            .onSuccess(offered -> BusDoor.open(vertx.eventBus(), offered));
    // A failed start also waits for the contract, whose thread would else be cut off mid-way.
    return Future.join(useCases, contract)
        .compose(
            both ->
                new HttpDoor(
                        vertx,
                        settings.listener(),
                        contract.result(),
                        useCases.result(),
                        new Uploads(spool, settings.media().maxBytes()),
                        settings.cache())
                    .open());
  }
}
