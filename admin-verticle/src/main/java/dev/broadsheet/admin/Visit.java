package dev.broadsheet.admin;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.account.Account;
import dev.broadsheet.shared.bus.Bus;
import dev.broadsheet.shared.bus.Operation;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.view.Pages;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** A signed-in user's request for a page. */
final class Visit {
  private final RoutingContext context;
  private final Account user;
  private final Bus bus;
  private final Pages pages;

  Visit(RoutingContext context, Account user, Bus bus, Pages pages) {
    this.context = context;
    this.user = user;
    this.bus = bus;
    this.pages = pages;
  }

  /** A parameter of the path or the query, or the empty string. */
  String parameter(String name) {
    return requireNonNullElse(context.request().getParam(name), "");
  }

  /** An id in the path. What is none names no page. */
  UUID id(String name) {
    try {
      return UUID.fromString(parameter(name));
    } catch (IllegalArgumentException e) {
      throw Problem.notFound("There is nothing at this address.").refusal();
    }
  }

  /** Calls the API with the visitor's own session, so it checks them as it would over HTTP. */
  <Q, R> Future<R> call(Operation<Q, R> operation, Q request) {
    return bus.call(operation, Exchange.of(context).caller(), request);
  }

  Future<Void> show(String template, Future<? extends Map<String, ?>> variables) {
    return pages.show(
        Exchange.of(context),
        template,
        variables.map(
            values -> {
              Map<String, Object> all = new HashMap<>(values);
              all.put("user", user);
              return all;
            }));
  }

  Future<Void> redirect(String path) {
    return Exchange.of(context).redirect(302, path);
  }
}
