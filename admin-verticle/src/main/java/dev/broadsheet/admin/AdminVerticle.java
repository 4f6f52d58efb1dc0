package dev.broadsheet.admin;

import dev.broadsheet.shared.bus.Bus;
import dev.broadsheet.shared.http.Listener;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.view.Assets;
import dev.broadsheet.shared.view.Folder;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.Map;

/**
 * Serves the admin. Its port also forwards {@code /api}, so that its forms work when it is opened
 * directly.
 */
public final class AdminVerticle extends VerticleBase {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Cache-Control", "no-store",
          "Content-Security-Policy",
              "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'",
          // The set-up page has a token in its address.
          "Referrer-Policy", "same-origin",
          "X-Robots-Tag", "noindex");

  private final Listener listener;
  private final Listener api;

  public AdminVerticle(Listener listener, Listener api) {
    this.listener = listener;
    this.api = api;
  }

  @Override
  public Future<?> start() {
    return vertx.executeBlocking(this::loadPages).compose(this::serve);
  }

  private Pages loadPages() {
    return new Pages(
        vertx,
        Folder.bundled("admin/templates"),
        new Assets("/admin/assets/", Folder.bundled("admin/assets")),
        listener.publicUrl(),
        HEADERS);
  }

  private Future<?> serve(Pages pages) {
    WebServer server = pages.server(vertx, listener);
    server.forward("/api", api);
    Bus bus = new Bus(vertx);
    new SignInPages(bus, pages).serveOn(server);
    Guard guard = new Guard(server, bus, pages);
    guard.page("/admin", visit -> visit.redirect("/admin/content/posts"));
    EntryPages.serveOn(guard);
    return server.listen();
  }
}
