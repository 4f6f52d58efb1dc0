package dev.broadsheet.api.operation;

import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.bus.Operation;
import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.core.Future;
import io.vertx.ext.auth.authentication.AuthenticationProvider;
import io.vertx.ext.auth.authentication.TokenCredentials;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Everything that the API does. HTTP and the bus both come through here. */
public final class UseCases {
  private final AuthenticationProvider sessions;
  private final Map<String, UseCase<?, ?>> byId = new LinkedHashMap<>();

  public UseCases(AuthenticationProvider sessions) {
    this.sessions = sessions;
  }

  public <Q, R> void add(Operation.Public<Q, R> operation, BiFunction<Caller, Q, Future<R>> code) {
    add(operation, Future::succeededFuture, code);
  }

  public <Q, R> void add(
      Operation.Internal<Q, R> operation, BiFunction<Caller, Q, Future<R>> code) {
    add(operation, Future::succeededFuture, code);
  }

  public <Q, R> void add(Operation.SignedIn<Q, R> operation, BiFunction<Actor, Q, Future<R>> code) {
    add(operation, caller -> actor(caller, operation.permission()), code);
  }

  private <W, Q, R> void add(
      Operation<Q, R> operation,
      Function<Caller, Future<W>> identify,
      BiFunction<W, Q, Future<R>> code) {
    UseCase<Q, R> useCase =
        new UseCase<>(
            operation,
            caller -> identify.apply(caller).map(who -> request -> code.apply(who, request)));
    if (byId.putIfAbsent(operation.id(), useCase) != null) {
      throw new IllegalStateException("Two use cases for " + operation.id());
    }
  }

  private Future<Actor> actor(Caller caller, Permission permission) {
    if (caller.session() == null) {
      return Problem.of(ErrorCode.UNAUTHENTICATED, "This needs a signed-in user.").fail();
    }
    return sessions
        .authenticate(new TokenCredentials(caller.session().value()))
        .map(user -> Actor.permitted(user, permission, caller));
  }

  public Collection<UseCase<?, ?>> all() {
    return List.copyOf(byId.values());
  }
}
