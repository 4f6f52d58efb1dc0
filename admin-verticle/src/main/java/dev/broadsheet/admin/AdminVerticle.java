package dev.broadsheet.admin;

import dev.broadsheet.admin.page.AdminFeature;
import dev.broadsheet.admin.page.AdminRouter;
import dev.broadsheet.shared.infra.files.Folder;
import dev.broadsheet.shared.infra.http.Listener;
import dev.broadsheet.shared.infra.http.PublicUrl;
import dev.broadsheet.shared.infra.http.ServingVerticle;
import dev.broadsheet.shared.infra.http.WebServer;
import dev.broadsheet.shared.infra.view.Assets;
import dev.broadsheet.shared.infra.view.Pages;
import dev.broadsheet.shared.infra.view.TemplateFunction;
import dev.broadsheet.shared.infra.view.Templates;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Serves the admin. Its port also forwards {@code /api} and {@code /media}, so that it works when
 * it is opened directly.
 */
public final class AdminVerticle extends ServingVerticle {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Cache-Control",
          "no-store",
          "Content-Security-Policy",
          // Entries may show pictures and players from anywhere. Script and style come from here
          // alone.
          "default-src 'self'; connect-src 'self' blob:; img-src * data: blob:; media-src *; frame-src https: http:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'",
          // The set-up page has a token in its address.
          "Referrer-Policy",
          "same-origin",
          "X-Frame-Options",
          "DENY",
          "X-Robots-Tag",
          "noindex");

  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.ENGLISH);

  private final PublicUrl publicUrl;
  private final List<AdminFeature> features;
  private final Map<String, Listener> forwards;

  /** The forwards are the other verticles of this node, by the path that each is under. */
  public AdminVerticle(
      Listener listener,
      Map<String, Listener> forwards,
      List<AdminFeature> features,
      MeterRegistry meters) {
    super("admin", listener, meters);
    this.publicUrl = listener.publicUrl();
    this.forwards = forwards;
    this.features = features;
  }

  @Override
  public Future<?> start() {
    return vertx.executeBlocking(this::loadPages).compose(this::serve);
  }

  private Pages loadPages() {
    Assets assets = new Assets("/admin/assets/", Folder.bundled("admin/assets"));
    return new Pages(
        new Templates(
            Folder.bundled("admin/templates"), assets, Map.of("when", AdminVerticle::when)),
        assets,
        publicUrl,
        settings -> HEADERS);
  }

  /** A time in the site's zone, which is named, since it may not be the writer's. */
  private static String when(List<Object> arguments, TemplateFunction.Settings site) {
    return WHEN.format(Instant.parse(arguments.get(0).toString()).atZone(site.zone()));
  }

  private Future<?> serve(Pages pages) {
    WebServer server = pages.server(this::newServer);
    server.forward(forwards);
    AdminRouter router = new AdminRouter(server, vertx, pages);
    features.forEach(feature -> feature.install(router));
    return listen(server);
  }
}
