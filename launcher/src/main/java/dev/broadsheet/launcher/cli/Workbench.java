package dev.broadsheet.launcher.cli;

import dev.broadsheet.db.Database;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.Migrations;
import dev.broadsheet.launcher.embedded.Services;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.util.function.Function;

/** What a command needs to work on a site's data, whether or not a server is running on it. */
record Workbench(Vertx vertx, DatabaseUrl url, Services services) {
  /** Migrates the database, runs the work, and stops whatever it started for it. */
  static <T> T run(DataOptions data, LogOptions log, Function<Workbench, Future<T>> work) {
    log.apply();
    try (Lifetime lifetime = new Lifetime()) {
      Services services = lifetime.open(data::sharedServices);
      DatabaseUrl url = lifetime.step(services::database);
      Migrations.apply(url);
      Vertx vertx = lifetime.step(Vertx::vertx);
      lifetime.<AutoCloseable>open(() -> () -> vertx.close().await());
      Promise<T> result = Promise.promise();
      // A worker's context, since a command has no event loop to keep free.
      vertx
          .deployVerticle(
              context ->
                  work.apply(new Workbench(vertx, url, services)).onSuccess(result::complete),
              new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER))
          .await();
      return result.future().await();
    }
  }

  /** Running servers learn of its writes from the change log. */
  Database database() {
    return Database.forBulk(vertx, url, Clock.systemUTC(), commit -> {});
  }
}
