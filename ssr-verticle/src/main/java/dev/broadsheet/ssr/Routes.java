package dev.broadsheet.ssr;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.bus.PublicApi;
import dev.broadsheet.shared.http.Answer;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.redirect.RedirectOperations;
import dev.broadsheet.shared.text.Escapes;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The site's addresses. Where a page finds nothing, or its address ends in a slash, a redirect may
 * answer.
 */
final class Routes {
  private final WebServer server;
  private final PublicApi api;
  private final Pages pages;

  Routes(WebServer server, PublicApi api, Pages pages) {
    this.server = server;
    this.api = api;
    this.pages = pages;
  }

  void page(String path, Function<Visit, Future<Answer>> page) {
    server.get(path, context -> answer(context, page).compose(Exchange.of(context)::send));
  }

  /** Last: it takes every address that is left, since any may be an old one. */
  void otherwiseNotFound() {
    page("/*", visit -> Problem.notFound("There is nothing at this address.").fail());
  }

  private Future<Answer> answer(RoutingContext context, Function<Visit, Future<Answer>> page) {
    Visit visit = new Visit(context, api, pages);
    String path = context.normalizedPath();
    String query = context.request().query() == null ? "" : "?" + context.request().query();
    if (path.length() > 1 && path.endsWith("/")) {
      // The path is normalised, so it cannot begin with two slashes and name another host.
      Answer withoutSlash =
          Answer.redirect(301, Escapes.complete(path.substring(0, path.length() - 1) + query));
      return ifNotFound(redirect(visit, path + query), () -> succeededFuture(withoutSlash));
    }
    // The settings are read before a 404 is shown, so that it bears the site's name.
    return ifNotFound(
        succeededFuture(visit).compose(page),
        () -> visit.site().compose(site -> redirect(visit, path + query)));
  }

  private static Future<Answer> redirect(Visit visit, String address) {
    return visit
        .call(RedirectOperations.FIND, new RedirectOperations.Lookup(address))
        .map(destination -> Answer.redirect(destination.status(), destination.to()));
  }

  private static Future<Answer> ifNotFound(
      Future<Answer> answer, Supplier<Future<Answer>> otherwise) {
    return answer.recover(
        failure ->
            Refusal.hasCode(failure, ErrorCode.NOT_FOUND)
                ? otherwise.get()
                : failedFuture(failure));
  }
}
