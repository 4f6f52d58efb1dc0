package dev.broadsheet.ssr;

import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.ReadingOperations;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.list.ListOptions;
import dev.broadsheet.shared.view.Pager;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;

/** The home page and the pages after it. */
final class ListPages {
  private final PublicApi api;
  private final Pages pages;

  ListPages(PublicApi api, Pages pages) {
    this.api = api;
    this.pages = pages;
  }

  void serveOn(WebServer server) {
    server.get("/", context -> home(Exchange.of(context), 1));
    server.get("/page/:number", this::laterPage);
  }

  private Future<Void> laterPage(RoutingContext context) {
    int number = Pager.number(context.pathParam("number"));
    return number == 1
        ? Exchange.of(context).redirect(301, "/")
        : home(Exchange.of(context), number);
  }

  private Future<Void> home(Exchange exchange, int number) {
    return pages
        .site(exchange)
        .compose(
            site ->
                api.call(
                        ReadingOperations.LIST_OF_TYPE,
                        exchange.caller(),
                        new ReadingOperations.Query(
                            EntryType.POSTS,
                            List.of(),
                            List.of(),
                            ListOptions.ofPage(number, site.postsPerPage())))
                    .compose(
                        posts ->
                            number > 1 && posts.data().isEmpty()
                                ? Pager.noSuchPage().fail()
                                : pages.show(
                                    exchange,
                                    site,
                                    "home.html",
                                    Map.of(
                                        "entries",
                                        posts.data(),
                                        "pager",
                                        Pager.of(
                                            posts, page -> page == 1 ? "/" : "/page/" + page)))));
  }
}
