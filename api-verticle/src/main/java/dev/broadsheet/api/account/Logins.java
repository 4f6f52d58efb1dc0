package dev.broadsheet.api.account;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.account.UserStore;
import dev.broadsheet.shared.account.Account;
import dev.broadsheet.shared.account.AccountOperations;
import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.log.Log;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.problem.Refusal;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;

/** Signing in and out. */
public final class Logins {
  private final Database database;
  private final Sessions sessions;
  private final PasswordHasher passwords;
  private final LoginThrottle throttle;

  public Logins(
      Database database, Sessions sessions, PasswordHasher passwords, LoginThrottle throttle) {
    this.database = database;
    this.sessions = sessions;
    this.passwords = passwords;
    this.throttle = throttle;
  }

  public void offer(UseCases useCases) {
    useCases.add(AccountOperations.LOGIN, this::login);
    useCases.add(
        AccountOperations.LOGOUT,
        (caller, nothing) -> sessions.end(caller).map(new AccountOperations.Logout(true)));
    useCases.add(
        AccountOperations.ME,
        (actor, nothing) -> succeededFuture(new AccountOperations.Me(true, actor.account())));
  }

  private Future<AccountOperations.Login> login(
      Caller caller, AccountOperations.Credentials credentials) {
    return throttle
        .attempt(caller.address(), credentials.email())
        .compose(
            allowed ->
                verify(credentials)
                    .transform(outcome -> settle(caller, credentials.email(), outcome)))
        .compose(account -> signIn(caller, account));
  }

  /** An unknown address costs the same time and gets the same answer as a wrong password. */
  private Future<Account> verify(AccountOperations.Credentials credentials) {
    return UserStore.findByEmail(database.read(), credentials.email())
        .compose(
            user ->
                passwords
                    .matches(
                        credentials.password(),
                        user.map(UserStore.WithPassword::passwordHash)
                            .orElse(PasswordHasher.NO_PASSWORD))
                    .map(
                        right -> user.filter(found -> right).orElseThrow(Logins::wrong).account()));
  }

  private Future<Account> settle(Caller caller, String email, AsyncResult<Account> outcome) {
    if (outcome.failed() && Refusal.hasCode(outcome.cause(), ErrorCode.INVALID_CREDENTIALS)) {
      return failedFuture(outcome.cause());
    }
    return throttle
        .takeBack(caller.address(), email)
        .compose(
            done ->
                outcome.succeeded()
                    ? succeededFuture(outcome.result())
                    : failedFuture(outcome.cause()));
  }

  /** Always a new session: an id that the browser held before may be known to someone else. */
  Future<AccountOperations.Login> signIn(Caller caller, Account account) {
    return sessions
        .end(caller)
        .compose(ended -> sessions.start(account))
        .map(
            session ->
                new AccountOperations.Login(new AccountOperations.Me(true, account), session))
        .onSuccess(
            login ->
                Log.AUTH
                    .logger()
                    .atInfo()
                    .addKeyValue("requestId", caller.requestId())
                    .addKeyValue("userId", account.id())
                    .log("Signed in"));
  }

  private static Refusal wrong() {
    return Problem.of(ErrorCode.INVALID_CREDENTIALS, "The email address or the password is wrong.")
        .refusal();
  }
}
