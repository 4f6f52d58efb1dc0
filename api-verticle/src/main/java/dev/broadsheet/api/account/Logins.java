package dev.broadsheet.api.account;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Action;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.account.TwoFactorStore;
import dev.broadsheet.db.account.UserActions;
import dev.broadsheet.db.account.UserQueries;
import dev.broadsheet.shared.domain.account.Account;
import dev.broadsheet.shared.domain.account.AccountOperations;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.domain.text.Ids;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.infra.log.Log;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
public final class Logins {
  /** The subject of a failed login with an address that no user has. */
  private static final UUID UNKNOWN_USER = Ids.NONE;

  private static final String METER = "broadsheet.logins";

  private final Database database;
  private final Sessions sessions;
  private final PasswordHasher passwords;
  private final LoginThrottle throttle;
  private final MeterRegistry meters;

  public Logins(
      Database database,
      Sessions sessions,
      PasswordHasher passwords,
      LoginThrottle throttle,
      MeterRegistry meters) {
    this.meters = meters;
    // Registered at zero, so that Prometheus sees the first attempt as an increase.
    List.of("success", "failure", "throttled")
        .forEach(
            outcome ->
                Counter.builder(METER)
                    .description("Attempts to sign in")
                    .tag("outcome", outcome)
                    .register(meters));
    this.database = database;
    this.sessions = sessions;
    this.passwords = passwords;
    this.throttle = throttle;
  }

  public void offer(UseCases useCases) {
    useCases.add(AccountOperations.LOGIN, this::login);
    useCases.add(
        AccountOperations.LOGOUT,
        (caller, nothing) -> logout(caller).map(new AccountOperations.Logout(true)));
    useCases.add(
        AccountOperations.ME,
        (actor, nothing) -> succeededFuture(new AccountOperations.Me(true, actor.account())));
  }

  private Future<AccountOperations.Login> login(
      Caller caller, AccountOperations.Credentials credentials) {
    return throttle
        .guess(
            caller.address(),
            credentials.email(),
            Logins::isWrongCredentials,
            () -> checkCredentials(caller, credentials))
        .compose(stored -> signIn(caller, stored))
        .andThen(outcome -> count(outcome.cause()));
  }

  private Future<UserQueries.StoredUser> checkCredentials(
      Caller caller, AccountOperations.Credentials credentials) {
    return UserQueries.findByEmail(database.read(), credentials.email())
        .compose(
            found ->
                verify(caller, found, credentials)
                    .recover(failure -> auditFailure(caller, found, failure)));
  }

  private void count(@Nullable Throwable failure) {
    if (failure == null
        || isWrongCredentials(failure)
        || Refusal.hasCode(failure, ErrorCode.RATE_LIMITED)) {
      meters
          .counter(
              METER,
              "outcome",
              failure == null ? "success" : isWrongCredentials(failure) ? "failure" : "throttled")
          .increment();
    }
  }

  /** An unknown email address takes as long, and gets the same reply, as a wrong password. */
  private Future<UserQueries.StoredUser> verify(
      Caller caller,
      Optional<UserQueries.StoredUser> found,
      AccountOperations.Credentials credentials) {
    Secret hash = found.map(UserQueries.StoredUser::passwordHash).orElseGet(passwords::noPassword);
    return passwords
        .matches(credentials.password(), hash)
        .map(
            correct ->
                found.filter(
                    stored -> correct && stored.account().status() == Account.Status.ACTIVE))
        .map(accepted -> accepted.orElseThrow(Logins::wrongCredentials))
        .compose(stored -> checkSecondFactor(caller, stored, credentials.code()).map(stored));
  }

  private static Refusal wrongCredentials() {
    return Problem.of(ErrorCode.INVALID_CREDENTIALS, Message.of("account.wrongCredentials"))
        .refusal();
  }

  private Future<Void> checkSecondFactor(
      Caller caller, UserQueries.StoredUser stored, @Nullable Secret code) {
    Secret secret = stored.totpSecret();
    if (secret == null) {
      return succeededFuture();
    }
    if (code == null || code.value().isBlank()) {
      return Problem.of(ErrorCode.TWO_FACTOR_REQUIRED, Message.of("account.codeNeeded")).fail();
    }
    Account user = stored.account();
    return database
        .write(
            new Tx.Origin(user, caller),
            tx ->
                Totp.stepOf(secret, code, tx.now())
                    .map(step -> TwoFactorStore.useStep(tx, user.id(), step))
                    .orElseGet(() -> TwoFactorStore.useRecoveryCode(tx, user, Totp.plain(code))))
        .compose(
            accepted ->
                accepted
                    ? succeededFuture()
                    : Problem.of(ErrorCode.INVALID_CODE, Message.of("account.wrongCode")).fail());
  }

  /**
   * An unknown email address is not recorded, since it may be a password typed in the wrong field.
   */
  private <T> Future<T> auditFailure(
      Caller caller, Optional<UserQueries.StoredUser> found, Throwable failure) {
    Optional<Account> user = found.map(UserQueries.StoredUser::account);
    return !isWrongCredentials(failure)
        ? failedFuture(failure)
        : audit(
                Tx.Origin.nobody(caller),
                UserActions.LOGIN_FAILED,
                user.map(Account::id).orElse(UNKNOWN_USER),
                user.map(Account::name).orElse("An unknown address"))
            .compose(audited -> failedFuture(failure));
  }

  Future<AccountOperations.Login> signIn(Caller caller, UserQueries.StoredUser stored) {
    Account user = stored.account();
    return audit(new Tx.Origin(user, caller), UserActions.LOGIN_SUCCEEDED, user.id(), user.name())
        .compose(audited -> throttle.trust(caller.address(), user.email()))
        .compose(trusted -> sessions.start(caller, stored));
  }

  /** Asks a signed-in user's password again, under the same limits as a login. */
  Future<Void> confirm(Actor actor, String field, Secret password) {
    return throttle.guess(
        actor.caller().address(),
        actor.account().email(),
        failure -> Refusal.hasCode(failure, ErrorCode.VALIDATION_FAILED),
        () -> checkPassword(actor.account(), field, password));
  }

  private Future<Void> checkPassword(Account user, String field, Secret password) {
    return UserQueries.stored(database.read(), user.id())
        .compose(stored -> passwords.matches(password, requireNonNull(stored.passwordHash())))
        .compose(
            correct ->
                correct
                    ? succeededFuture()
                    : Problem.invalidField(field, Message.of("account.wrongPassword")).fail());
  }

  /** The session ends even if the audit record cannot be written. */
  private Future<Void> logout(Caller caller) {
    return sessions
        .end(caller)
        .compose(
            ended ->
                ended.isEmpty()
                    ? succeededFuture()
                    : auditLogout(caller, ended.get()).otherwiseEmpty());
  }

  private Future<Void> auditLogout(Caller caller, UUID userId) {
    return UserQueries.get(database.read(), userId)
        .compose(
            user ->
                audit(
                    new Tx.Origin(user, caller), UserActions.LOGIN_ENDED, user.id(), user.name()));
  }

  private Future<Void> audit(Tx.Origin origin, Action action, UUID user, String name) {
    Log.AUTH
        .logger()
        .atInfo()
        .addKeyValue("requestId", origin.caller().requestId())
        .addKeyValue("userId", user.equals(UNKNOWN_USER) ? "unknown" : user)
        .addKeyValue("client", origin.caller().address())
        .addKeyValue("action", Action.shown(action.name()))
        .log("Login");
    return database.write(
        origin,
        tx -> {
          tx.log(action, user, name);
          return succeededFuture();
        });
  }

  private static boolean isWrongCredentials(Throwable failure) {
    return Refusal.hasCode(failure, ErrorCode.INVALID_CREDENTIALS)
        || Refusal.hasCode(failure, ErrorCode.INVALID_CODE);
  }
}
