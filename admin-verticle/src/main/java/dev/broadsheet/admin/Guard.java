package dev.broadsheet.admin;

import static io.vertx.core.Future.failedFuture;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.broadsheet.shared.account.AccountOperations;
import dev.broadsheet.shared.bus.Bus;
import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.util.function.Function;

/**
 * Puts pages behind the login. It asks the API who the visitor is before any of a page's code runs.
 */
final class Guard {
  private final WebServer server;
  private final Bus bus;
  private final Pages pages;

  Guard(WebServer server, Bus bus, Pages pages) {
    this.server = server;
    this.bus = bus;
    this.pages = pages;
  }

  void page(String path, Function<Visit, Future<Void>> page) {
    server.get(
        path,
        context ->
            bus.call(AccountOperations.ME, Exchange.of(context).caller(), Nothing.NOTHING)
                .compose(me -> page.apply(new Visit(context, me.user(), bus, pages)))
                // Only this refusal leads to the login. An outage must show as one, not as a loop.
                .recover(
                    failure ->
                        Refusal.hasCode(failure, ErrorCode.UNAUTHENTICATED)
                            ? toLogin(context)
                            : failedFuture(failure)));
  }

  private static Future<Void> toLogin(RoutingContext context) {
    return Exchange.of(context)
        .redirect(302, "/admin/login?next=" + URLEncoder.encode(context.request().uri(), UTF_8));
  }
}
