package dev.broadsheet.ssr;

import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.cache.ReplyCache;
import dev.broadsheet.shared.http.Listener;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.storage.StoreAddress;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;

/**
 * Serves readers. Its port also forwards {@code /admin} and {@code /api}, for sites without nginx.
 */
public final class SsrVerticle extends VerticleBase {

  private final Listener listener;
  private final Listener admin;
  private final Listener api;
  private final Pages pages;
  private final StoreAddress media;
  private final ReplyCache cache;

  public SsrVerticle(
      Listener listener,
      Listener admin,
      Listener api,
      Pages pages,
      StoreAddress media,
      ReplyCache cache) {
    this.cache = cache;
    this.media = media;
    this.listener = listener;
    this.admin = admin;
    this.api = api;
    this.pages = pages;
  }

  @Override
  public Future<?> start() {
    WebServer server = pages.server(vertx, listener);
    server.shortcut(cache::tryAnswer);
    server.forward("/admin", admin);
    server.forward("/api", api);

    new MediaFiles(media.open(vertx)).serveOn(server);

    Routes routes = new Routes(server, new PublicApi(vertx), pages, cache);
    ListPages.serveOn(routes);
    SearchPage.serveOn(routes);
    CrawlerFiles.serveOn(routes);
    // After the others, since a slug could be any of their addresses.
    EntryPages.serveOn(routes);
    routes.otherwiseNotFound();
    return server.listen();
  }
}
