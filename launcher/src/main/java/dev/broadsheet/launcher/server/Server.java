package dev.broadsheet.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.broadsheet.admin.AdminVerticle;
import dev.broadsheet.api.ApiSettings;
import dev.broadsheet.api.ApiVerticle;
import dev.broadsheet.api.http.Contract;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.Migrations;
import dev.broadsheet.shared.account.AccountOperations;
import dev.broadsheet.shared.account.NewAccount;
import dev.broadsheet.shared.bus.Bus;
import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.bus.EnvelopeCodec;
import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.bus.Operation;
import dev.broadsheet.shared.cache.Invalidator;
import dev.broadsheet.shared.cache.ReplyCache;
import dev.broadsheet.shared.http.PublicUrl;
import dev.broadsheet.shared.log.Log;
import dev.broadsheet.shared.problem.Outage;
import dev.broadsheet.shared.problem.StartFailure;
import dev.broadsheet.shared.redis.RedisUrl;
import dev.broadsheet.shared.text.Sha256;
import dev.broadsheet.ssr.SsrVerticle;
import dev.broadsheet.ssr.Warmer;
import dev.broadsheet.ssr.theme.Theme;
import io.vertx.core.VerticleBase;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.time.Duration;
import java.util.Optional;

/** A running node. Its methods block, and are for the thread that started it. */
public final class Server implements AutoCloseable {
  /** Vert.x logs a warning, with the stack, when an event loop is held for longer. */
  private static final Duration EVENT_LOOP_LIMIT = Duration.ofSeconds(1);

  private final Vertx vertx;
  private final PublicUrl publicUrl;

  private Server(PublicUrl publicUrl) {
    this.publicUrl = publicUrl;
    this.vertx =
        Vertx.vertx(
            new VertxOptions()
                .setPreferNativeTransport(true)
                .setMaxEventLoopExecuteTime(EVENT_LOOP_LIMIT.toNanos())
                .setWarningExceptionTime(EVENT_LOOP_LIMIT.toNanos())
                .setBlockedThreadCheckInterval(EVENT_LOOP_LIMIT.toMillis() / 4));
    EnvelopeCodec.install(vertx.eventBus());
  }

  public static Server start(Settings settings, DatabaseUrl database, RedisUrl redis) {
    Listeners listeners = settings.listeners();
    Theme theme = Theme.load(settings.site().resolve("theme"), listeners.site().publicUrl());
    Migrations.apply(database);
    Server server = new Server(listeners.site().publicUrl());
    try {
      server.deployAll(settings, theme, database, redis);
    } catch (RuntimeException e) {
      server.vertx.close().await();
      throw e instanceof Outage ? new StartFailure(String.valueOf(e.getMessage())) : e;
    }
    Log.SERVER
        .logger()
        .atInfo()
        .addKeyValue("url", server.publicUrl)
        .addKeyValue("port", listeners.site().port())
        .addKeyValue("adminPort", listeners.admin().port())
        .addKeyValue("apiPort", listeners.api().port())
        .addKeyValue("managementPort", listeners.management().port())
        .log("Started");
    return server;
  }

  private void deployAll(Settings settings, Theme theme, DatabaseUrl database, RedisUrl redis) {
    Listeners listeners = settings.listeners();
    ReplyCache cache = new ReplyCache(vertx, settings.cache(), settings.clock());
    String edition =
        Sha256.hex(
            String.join(
                    " ",
                    Build.ID,
                    theme.digest(),
                    publicUrl.origin(),
                    settings.cache().cacheControl())
                .getBytes(UTF_8));
    Invalidator invalidator = new Invalidator(cache, redis, edition);
    ApiVerticle api =
        new ApiVerticle(
            new ApiSettings(
                listeners.api(),
                database,
                redis,
                settings.media(),
                settings.mail(),
                cache,
                invalidator::committed,
                settings.clock()));

    // Readers come first. Until the rest is up, the relay holds what is meant for it.
    deploy(api);
    deploy(invalidator);
    deploy(
        new SsrVerticle(
            listeners.site(),
            listeners.admin(),
            listeners.api(),
            theme.pages(),
            settings.media().store(),
            cache));
    if (settings.cache().enabled()) {
      Warmer.warm(vertx, listeners.site()).otherwiseEmpty().await();
    }
    api.openHttp(Contract.load(vertx).await()).await();
    deploy(new AdminVerticle(listeners.admin(), listeners.api(), listeners.site()));
    deploy(new ManagementVerticle(listeners.management()));
  }

  private void deploy(VerticleBase verticle) {
    vertx.deployVerticle(verticle).await();
  }

  public Vertx vertx() {
    return vertx;
  }

  /** Does nothing on a site that has a user. */
  public void createFirstAdmin(NewAccount account) {
    call(AccountOperations.CREATE_FIRST_ADMIN, account);
  }

  /** A new link for making the first user, unless the site has one. */
  public Optional<String> setupLink() {
    return Optional.ofNullable(call(AccountOperations.ISSUE_SETUP_LINK, Nothing.NOTHING).token())
        .map(token -> publicUrl.resolve("/admin/setup?token=" + token.value()));
  }

  private <Q, R> R call(Operation<Q, R> operation, Q request) {
    return new Bus(vertx).call(operation, Caller.system(), request).await();
  }

  @Override
  public void close() {
    vertx.close().await();
    Log.SERVER.logger().info("Stopped");
  }
}
