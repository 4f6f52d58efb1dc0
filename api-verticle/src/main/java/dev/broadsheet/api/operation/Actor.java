package dev.broadsheet.api.operation;

import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.account.Account;
import dev.broadsheet.shared.bus.Caller;
import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.ext.auth.User;
import io.vertx.ext.auth.authorization.Authorization;
import io.vertx.ext.auth.authorization.PermissionBasedAuthorization;
import java.util.stream.Collectors;

/** A signed-in user, during one request. */
public record Actor(Account account, Caller caller) {
  private static final String ACCOUNT = "account";

  /** The account as Vert.x knows users, with its role's permissions as authorizations. */
  public static User asUser(Account account) {
    User user = User.fromName(account.id().toString());
    user.attributes().put(ACCOUNT, account);
    user.authorizations()
        .put(
            "role",
            account.role().permissions().stream()
                .map(Actor::authorization)
                .collect(Collectors.toSet()));
    return user;
  }

  /** Refuses a user who lacks the permission. */
  static Actor permitted(User user, Permission permission, Caller caller) {
    if (!authorization(permission).match(user)) {
      throw Problem.of(ErrorCode.FORBIDDEN, "Your role does not allow this.").refusal();
    }
    return new Actor((Account) user.attributes().getValue(ACCOUNT), caller);
  }

  private static Authorization authorization(Permission permission) {
    return PermissionBasedAuthorization.create(permission.keyword());
  }

  public Tx.Origin origin() {
    return new Tx.Origin(account.id(), caller.requestId());
  }
}
