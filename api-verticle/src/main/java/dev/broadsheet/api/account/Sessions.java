package dev.broadsheet.api.account;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.account.UserStore;
import dev.broadsheet.shared.account.Account;
import dev.broadsheet.shared.account.Role;
import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.json.Wire;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.redis.RedisStore;
import dev.broadsheet.shared.text.Secret;
import io.vertx.core.Future;
import io.vertx.ext.auth.User;
import io.vertx.ext.auth.authentication.AuthenticationProvider;
import io.vertx.ext.auth.authentication.Credentials;
import io.vertx.ext.auth.authentication.TokenCredentials;
import io.vertx.redis.client.Command;
import java.time.Duration;
import java.util.UUID;

/** Logins in Redis, each under a digest of its id, so that a copy of Redis lets nobody sign in. */
public final class Sessions implements AuthenticationProvider {
  private static final Duration IDLE_LIMIT = Duration.ofHours(8);

  private final RedisStore redis;
  private final Database database;

  private record Session(UUID userId, Role role) {}

  public Sessions(RedisStore redis, Database database) {
    this.redis = redis;
    this.database = database;
  }

  Future<Secret> start(Account account) {
    Secret id = Secret.random();
    return redis
        .send(
            Command.SET,
            key(id),
            Wire.encode(new Session(account.id(), account.role())),
            "EX",
            IDLE_LIMIT.toSeconds())
        .map(id);
  }

  /** Ends the session that the caller came with, if any. */
  Future<Void> end(Caller caller) {
    return caller.session() == null
        ? succeededFuture()
        : redis.send(Command.DEL, key(caller.session())).mapEmpty();
  }

  /**
   * Each use starts the idle time again. A session ends with its user, and with the role that it
   * began in.
   */
  @Override
  public Future<User> authenticate(Credentials credentials) {
    Secret id = new Secret(((TokenCredentials) credentials).getToken());
    return redis
        .send(Command.GETEX, key(id), "EX", IDLE_LIMIT.toSeconds())
        .map(stored -> Wire.decode(stored.orElseThrow(Sessions::ended).toBytes(), Session.class))
        .compose(this::account)
        .map(Actor::asUser);
  }

  private Future<Account> account(Session session) {
    return UserStore.find(database.read(), session.userId())
        .map(
            found ->
                found
                    .filter(account -> account.role() == session.role())
                    .orElseThrow(Sessions::ended));
  }

  private static Refusal ended() {
    return Problem.of(ErrorCode.UNAUTHENTICATED, "The session has ended. Sign in again.").refusal();
  }

  private String key(Secret id) {
    return redis.key("session:" + id.digest());
  }
}
