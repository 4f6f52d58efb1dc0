package dev.broadsheet.admin;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.account.AccountOperations;
import dev.broadsheet.shared.bus.Bus;
import dev.broadsheet.shared.bus.Nothing;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.text.Secret;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import java.util.Map;
import java.util.regex.Pattern;

/** The pages that need no login: set-up and the login itself. */
final class SignInPages {
  private static final String HOME = "/admin";

  /** A path inside the admin, in characters that can neither leave the site nor break a header. */
  private static final Pattern RETURN_ADDRESS =
      Pattern.compile("/admin(?:/[\\w/-]*)?(?:\\?[\\w%&=+,.*~-]*)?");

  private final Bus bus;
  private final Pages pages;

  SignInPages(Bus bus, Pages pages) {
    this.bus = bus;
    this.pages = pages;
  }

  void serveOn(WebServer server) {
    server.get("/admin/login", context -> login(Exchange.of(context)));
    server.get("/admin/setup", context -> setup(Exchange.of(context)));
  }

  private Future<Void> login(Exchange exchange) {
    String wanted = exchange.request().getParam("next", HOME);
    String next = RETURN_ADDRESS.matcher(wanted).matches() ? wanted : HOME;
    return bus.call(AccountOperations.ME, exchange.caller(), Nothing.NOTHING)
        .compose(
            me -> exchange.redirect(302, next),
            failure ->
                Refusal.hasCode(failure, ErrorCode.UNAUTHENTICATED)
                    ? pages.show(
                        exchange,
                        "login.html",
                        setupState(exchange, "").map(setup -> Map.of("next", next, "setup", setup)))
                    : failedFuture(failure));
  }

  private Future<Void> setup(Exchange exchange) {
    String token = exchange.request().getParam("token", "");
    return setupState(exchange, token)
        .compose(
            setup ->
                setup.needed()
                    ? pages.show(
                        exchange,
                        "setup.html",
                        succeededFuture(Map.of("token", token, "setup", setup)))
                    : exchange.redirect(302, "/admin/login"));
  }

  private Future<AccountOperations.SetupState> setupState(Exchange exchange, String token) {
    return bus.call(
        AccountOperations.CHECK_SETUP,
        exchange.caller(),
        new AccountOperations.SetupLink(new Secret(token)));
  }
}
