package dev.broadsheet.ssr;

import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.http.Listener;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.view.Assets;
import dev.broadsheet.shared.view.Folder;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.Map;

/**
 * Serves readers. Its port also forwards {@code /admin} and {@code /api}, for sites without nginx.
 */
public final class SsrVerticle extends VerticleBase {
  private static final Map<String, String> HEADERS = Map.of("Cache-Control", "no-cache");

  private final Listener listener;
  private final Listener admin;
  private final Listener api;

  public SsrVerticle(Listener listener, Listener admin, Listener api) {
    this.listener = listener;
    this.admin = admin;
    this.api = api;
  }

  @Override
  public Future<?> start() {
    return vertx.executeBlocking(this::loadTheme).compose(this::serve);
  }

  private Pages loadTheme() {
    return new Pages(
        vertx,
        Folder.bundled("theme/templates"),
        new Assets("/assets/", Folder.bundled("theme/assets")),
        listener.publicUrl(),
        HEADERS);
  }

  private Future<?> serve(Pages pages) {
    WebServer server = pages.server(vertx, listener);
    server.forward("/admin", admin);
    server.forward("/api", api);
    PublicApi content = new PublicApi(vertx);
    new ListPages(content, pages).serveOn(server);
    // Last, since it takes every address that is left.
    new EntryPage(content, pages).serveOn(server);
    return server.listen();
  }
}
