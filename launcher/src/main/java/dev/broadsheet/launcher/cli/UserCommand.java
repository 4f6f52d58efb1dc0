package dev.broadsheet.launcher.cli;

import static io.vertx.core.Future.succeededFuture;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.account.PasswordHasher;
import dev.broadsheet.api.account.PasswordLinks;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.account.TwoFactorStore;
import dev.broadsheet.db.account.UserQueries;
import dev.broadsheet.db.account.UserStore;
import dev.broadsheet.shared.domain.access.Role;
import dev.broadsheet.shared.domain.account.Account;
import dev.broadsheet.shared.domain.account.NewAccount;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.domain.text.SingleLine;
import io.vertx.core.Future;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code broadsheet user}: accounts, for whoever has the shell. */
@Command(
    name = "user",
    description = "Works on accounts.",
    subcommands = {UserCommand.Create.class, UserCommand.ResetPassword.class})
final class UserCommand {
  private static Tx.Origin origin() {
    return Tx.Origin.nobody(Caller.system());
  }

  /** What both commands take. */
  static final class Login {
    @Option(
        names = "--email",
        required = true,
        paramLabel = "ADDRESS",
        showDefaultValue = CommandLine.Help.Visibility.NEVER,
        description = "The account's email address.")
    String email = "";

    @Option(
        names = "--password",
        paramLabel = "TEXT",
        showDefaultValue = CommandLine.Help.Visibility.NEVER,
        description = "Without it, it is asked for, or read from standard input.")
    @Nullable String password;

    @Mixin DataOptions data = new DataOptions();
    @Mixin LogOptions log = new LogOptions();

    @SuppressWarnings(
        "SystemConsoleNull") // Java 22 to 24 always have a console, which then reads the input.
    Secret password() {
      if (password != null) {
        return new Secret(password);
      }
      if (System.console() != null) {
        return new Secret(
            new String(
                requireNonNullElse(System.console().readPassword("Password: "), new char[0])));
      }
      return new Secret(
          new BufferedReader(new InputStreamReader(System.in, UTF_8))
              .lines()
              .findFirst()
              .orElse(""));
    }
  }

  /** {@code broadsheet user create}. */
  @Command(name = "create", description = "Adds a user who can sign in at once.")
  static final class Create implements Runnable {
    @Option(
        names = "--name",
        paramLabel = "NAME",
        description = "The name that readers see. By default, the role's.")
    @Nullable String name;

    @Option(
        names = "--role",
        paramLabel = "ROLE",
        defaultValue = "admin",
        description = "admin, editor, author or contributor.")
    Role role = Role.ADMIN;

    @Mixin Login login = new Login();

    @Override
    public void run() {
      NewAccount account =
          new NewAccount(
              login.email,
              requireNonNullElse(name, role.name().charAt(0) + role.keyword().substring(1)),
              login.password());
      CommandContext.run(login.data, login.log, context -> create(context, account));
      System.out.println(account.email() + " can now sign in as " + role.keyword() + ".");
    }

    private Future<?> create(CommandContext context, NewAccount account) {
      String email = account.email();
      Database database = context.database();
      return hasher(context)
          .hash(account.password(), email, account.name())
          .compose(
              hash ->
                  database.write(
                      origin(), tx -> UserStore.insert(tx, email, account.name(), role, hash)));
    }
  }

  /** {@code broadsheet user reset-password}. */
  @Command(
      name = "reset-password",
      description = "Sets a user's password, and ends their sessions and API tokens.")
  static final class ResetPassword implements Runnable {
    @Option(
        names = "--disable-two-factor",
        description = "Also switches off their two-factor login.")
    boolean disableTwoFactor;

    @Mixin Login login = new Login();

    @Override
    public void run() {
      Secret password = login.password();
      Account user =
          CommandContext.run(
              login.data.existing(),
              login.log,
              context -> reset(context.database(), hasher(context), password));
      System.out.println(
          user.email()
              + " has a new password."
              + (user.twoFactor() && !disableTwoFactor ? " Two-factor login is still on." : ""));
    }

    private Future<Account> reset(Database database, PasswordHasher passwords, Secret password) {
      Future<Account> account = findAccount(database);
      return account
          .compose(user -> passwords.hash(password, user.email(), user.name()))
          .compose(hash -> database.write(origin(), tx -> store(tx, account.result(), hash)))
          .map(stored -> account.result());
    }

    private Future<Account> findAccount(Database database) {
      Problem missing = Problem.notFound(Message.of("account.noSuchEmail", login.email));
      return UserQueries.findByEmail(database.read(), SingleLine.key(login.email))
          .map(found -> found.orElseThrow(missing::refusal).account());
    }

    private Future<?> store(Tx tx, Account user, Secret hash) {
      return tx.lock(UserStore.ACCOUNTS)
          .compose(locked -> PasswordLinks.replacePassword(tx, user, hash))
          .compose(set -> disableTwoFactor ? TwoFactorStore.disable(tx, user) : succeededFuture());
    }
  }

  private static PasswordHasher hasher(CommandContext context) {
    return new PasswordHasher(context.vertx(), PasswordHasher.Costs.RECOMMENDED);
  }
}
