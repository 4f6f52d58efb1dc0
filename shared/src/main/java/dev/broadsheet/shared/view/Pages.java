package dev.broadsheet.shared.view;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.Listener;
import dev.broadsheet.shared.http.PublicUrl;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.site.Site;
import dev.broadsheet.shared.site.SiteOperations;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.util.HashMap;
import java.util.Map;

/** Renders a verticle's HTML pages. Each one gets the site's settings and the request's path. */
public final class Pages {
  private final PublicApi api;
  private final Templates templates;
  private final Assets assets;
  private final PublicUrl publicUrl;
  private final Map<String, String> headers;

  /** For error pages, which must not depend on the API. */
  private Site lastKnown = Site.UNKNOWN;

  /** Compiles the templates, which blocks. The headers go with every page. */
  public Pages(
      Vertx vertx,
      Folder templates,
      Assets assets,
      PublicUrl publicUrl,
      Map<String, String> headers) {
    this.api = new PublicApi(vertx);
    this.templates = new Templates(templates, assets);
    this.assets = assets;
    this.publicUrl = publicUrl;
    this.headers = headers;
  }

  /**
   * A server for these pages and their assets, which shows problems with the template {@code
   * error.html}.
   */
  public WebServer server(Vertx vertx, Listener listener) {
    WebServer server = new WebServer(vertx, listener, this::showProblem);
    assets.serveOn(server);
    return server;
  }

  public Future<Site> site(Exchange exchange) {
    return api.call(SiteOperations.GET, exchange.caller(), Nothing.NOTHING)
        .onSuccess(site -> lastKnown = site);
  }

  /** Reads the settings while the page's own variables are being read, and then sends the page. */
  public Future<Void> show(
      Exchange exchange, String template, Future<? extends Map<String, ?>> variables) {
    return site(exchange)
        .compose(site -> variables.compose(values -> show(exchange, site, template, values)));
  }

  public Future<Void> show(
      Exchange exchange, Site site, String template, Map<String, ?> variables) {
    Map<String, Object> all = new HashMap<>(variables);
    all.put("site", site);
    all.put("origin", publicUrl.origin());
    all.put("path", exchange.request().path());
    Buffer page = templates.render(template, all);
    headers.forEach(
        (name, value) -> {
          if (!exchange.response().headers().contains(name)) {
            exchange.response().putHeader(name, value);
          }
        });
    exchange.send("text/html; charset=utf-8", page);
    return succeededFuture();
  }

  private void showProblem(Exchange exchange, Problem problem) {
    ErrorCode code = problem.code();
    Map<String, ?> error =
        Map.of(
            "status",
            code.status(),
            "code",
            code.name(),
            "title",
            code.title(),
            "detail",
            problem.detail(),
            "requestId",
            exchange.caller().requestId());
    show(exchange, lastKnown, "error.html", Map.of("error", error));
  }
}
