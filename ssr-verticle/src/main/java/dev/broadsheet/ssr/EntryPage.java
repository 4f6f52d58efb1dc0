package dev.broadsheet.ssr;

import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.content.ReadingOperations;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.list.Subset;
import dev.broadsheet.shared.text.Slug;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;

/** The page of one post or page. */
final class EntryPage {
  private final PublicApi api;
  private final Pages pages;

  EntryPage(PublicApi api, Pages pages) {
    this.api = api;
    this.pages = pages;
  }

  void serveOn(WebServer server) {
    server.get("/:slug", this::show);
  }

  private Future<Void> show(RoutingContext context) {
    Exchange exchange = Exchange.of(context);
    ReadingOperations.Address address =
        new ReadingOperations.Address(null, Slug.asked(context.pathParam("slug")), Subset.FULL);
    return pages.show(
        exchange,
        "entry.html",
        api.call(ReadingOperations.GET, exchange.caller(), address)
            .map(entry -> Map.of("entry", entry)));
  }
}
