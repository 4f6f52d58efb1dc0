package dev.broadsheet.api;

import dev.broadsheet.api.account.LoginThrottle;
import dev.broadsheet.api.account.Logins;
import dev.broadsheet.api.account.PasswordHasher;
import dev.broadsheet.api.account.Sessions;
import dev.broadsheet.api.account.Setup;
import dev.broadsheet.api.content.Bin;
import dev.broadsheet.api.content.BulkChanges;
import dev.broadsheet.api.content.Previews;
import dev.broadsheet.api.content.Publishing;
import dev.broadsheet.api.content.Reading;
import dev.broadsheet.api.content.Revisions;
import dev.broadsheet.api.content.Scheduler;
import dev.broadsheet.api.content.Tags;
import dev.broadsheet.api.content.Writing;
import dev.broadsheet.api.http.Contract;
import dev.broadsheet.api.http.HttpDoor;
import dev.broadsheet.api.operation.BusDoor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.api.platform.RedisStore;
import dev.broadsheet.api.platform.RedisUrl;
import dev.broadsheet.api.redirect.Redirects;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.api.site.SiteInfo;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.site.SiteStore;
import dev.broadsheet.shared.http.Listener;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.openapi.contract.OpenAPIContract;
import java.time.Clock;

/** Owns the data. It offers every use case on the bus and, through the contract, over HTTP. */
public final class ApiVerticle extends VerticleBase {
  private final Listener listener;
  private final DatabaseUrl databaseUrl;
  private final RedisUrl redisUrl;
  private final Clock clock;

  public ApiVerticle(Listener listener, DatabaseUrl databaseUrl, RedisUrl redisUrl, Clock clock) {
    this.listener = listener;
    this.databaseUrl = databaseUrl;
    this.redisUrl = redisUrl;
    this.clock = clock;
  }

  @Override
  public Future<?> start() {
    Database database = new Database(vertx, databaseUrl, clock);
    Future<OpenAPIContract> contract = Contract.load(vertx);
    Future<UseCases> useCases =
        SiteStore.id(database.read())
            .compose(site -> RedisStore.connect(vertx, redisUrl, site))
            .map(redis -> wire(database, redis))
            .onSuccess(wired -> BusDoor.open(vertx.eventBus(), wired));
    // A failed start also waits for the contract, whose thread would else be cut off mid-way.
    return Future.join(useCases, contract)
        .compose(
            both -> new HttpDoor(vertx, listener, contract.result(), useCases.result()).open());
  }

  private UseCases wire(Database database, RedisStore redis) {
    Sessions sessions = new Sessions(redis, database);
    PasswordHasher passwords = new PasswordHasher(vertx);
    UseCases useCases = new UseCases(sessions);
    Logins logins = new Logins(database, sessions, passwords, new LoginThrottle(redis));
    logins.offer(useCases);
    new Setup(database, logins, passwords, clock).offer(useCases);
    new SiteInfo(database, redis).offer(useCases);
    new Redirects(database).offer(useCases);

    BodyRenderer renderer = new BodyRenderer(vertx);
    Writing writing = new Writing(database, renderer);
    Publishing publishing = new Publishing(database, renderer);
    writing.offer(useCases);
    publishing.offer(useCases);
    new BulkChanges(database, publishing).offer(useCases);
    new Revisions(database, writing).offer(useCases);
    new Previews(database, renderer, listener.publicUrl(), clock).offer(useCases);
    new Bin(database).offer(useCases);
    new Tags(database).offer(useCases);
    new Reading(database).offer(useCases);
    new Scheduler(vertx, database, publishing, clock).start();
    return useCases;
  }
}
