package dev.broadsheet.launcher.server;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.Listener;
import dev.broadsheet.shared.http.ProblemView;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.json.Wire;
import dev.broadsheet.shared.site.SiteOperations;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;

/** Health checks, on a port that is not for readers. */
final class ManagementVerticle extends VerticleBase {
  private final Listener listener;

  ManagementVerticle(Listener listener) {
    this.listener = listener;
  }

  @Override
  public Future<?> start() {
    PublicApi api = new PublicApi(vertx);
    WebServer server = new WebServer(vertx, listener, ProblemView.json());
    server.get(
        "/health/live",
        context -> report(context, succeededFuture(new SiteOperations.Health(true))));
    server.get(
        "/health/ready",
        context ->
            report(
                context,
                api.call(SiteOperations.HEALTH, Exchange.of(context).caller(), Nothing.NOTHING)));
    return server.listen();
  }

  private static Future<?> report(RoutingContext context, Future<SiteOperations.Health> health) {
    return health.onSuccess(
        state -> Exchange.of(context).send("application/json", Buffer.buffer(Wire.encode(state))));
  }
}
