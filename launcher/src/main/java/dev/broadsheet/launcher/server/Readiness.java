package dev.broadsheet.launcher.server;

import dev.broadsheet.shared.bus.Bus;
import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.json.Keyword;
import dev.broadsheet.shared.log.Log;
import dev.broadsheet.shared.site.SiteOperations;
import dev.broadsheet.shared.work.Job;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Whether a node should get requests. It answers from its last check, so a frozen service cannot
 * make it wait.
 */
final class Readiness {
  private static final Duration INTERVAL = Duration.ofSeconds(1);

  private final BooleanSupplier holdsPages;
  private volatile Checks checks = new Checks(true, true, true);
  private volatile boolean draining;

  /** Only the last two take the node from its readers. */
  enum Status implements Keyword {
    READY,
    DEGRADED,
    UNAVAILABLE,
    DRAINING
  }

  /** A node asks the API about the services, so without an API they count as away. */
  record Checks(boolean api, boolean postgres, boolean redis) {}

  record Report(boolean ok, Status status, Checks checks) {}

  Readiness(BooleanSupplier holdsPages) {
    this.holdsPages = holdsPages;
  }

  /** It ends with the verticle that starts it. */
  Future<?> watch(Vertx vertx, MeterRegistry meters) {
    Map.<String, BooleanSupplier>of(
            "api",
            () -> checks.api(),
            "postgres",
            () -> checks.postgres(),
            "redis",
            () -> checks.redis())
        .forEach(
            (service, up) ->
                Gauge.builder("broadsheet.service.up", () -> up.getAsBoolean() ? 1 : 0)
                    .description("Whether this node reaches it")
                    .tag("service", service)
                    .register(meters));
    Bus bus = new Bus(vertx);
    new Job(meters, "readiness", () -> check(bus)).every(vertx, INTERVAL);
    return check(bus);
  }

  private Future<?> check(Bus bus) {
    return bus.call(SiteOperations.CHECK_SERVICES, Caller.system(), Nothing.NOTHING)
        .map(services -> new Checks(true, services.postgres(), services.redis()))
        .otherwise(new Checks(false, false, false))
        .onSuccess(
            found -> {
              if (!found.equals(checks) && !draining) {
                (found.postgres() && found.redis()
                        ? Log.SERVER.logger().atInfo()
                        : Log.SERVER.logger().atWarn())
                    .addKeyValue("api", found.api())
                    .addKeyValue("postgres", found.postgres())
                    .addKeyValue("redis", found.redis())
                    .log("What this node reaches has changed");
              }
              checks = found;
            });
  }

  void drain() {
    draining = true;
  }

  /** Without Redis every public read still works, and without PostgreSQL those that are cached. */
  Report report() {
    Checks last = checks;
    Status status =
        draining
            ? Status.DRAINING
            : last.postgres() && last.redis()
                ? Status.READY
                : last.postgres() || holdsPages.getAsBoolean()
                    ? Status.DEGRADED
                    : Status.UNAVAILABLE;
    return new Report(status == Status.READY || status == Status.DEGRADED, status, last);
  }
}
