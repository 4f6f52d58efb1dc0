package dev.broadsheet.db.account;

import dev.broadsheet.db.Change;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.account.Account;
import dev.broadsheet.shared.account.NewAccount;
import dev.broadsheet.shared.account.Role;
import dev.broadsheet.shared.json.Keyword;
import dev.broadsheet.shared.text.Secret;
import dev.broadsheet.shared.text.Slug;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The {@code users} table. */
public final class UserStore {
  /** A user, and what their password is checked against. */
  public record WithPassword(Account account, Secret passwordHash) {}

  private UserStore() {}

  public static Future<Optional<Account>> find(Sql sql, UUID id) {
    return sql.find(
        "SELECT id, email, name, role FROM users WHERE id = $1", Tuple.of(id), UserStore::account);
  }

  public static Future<Optional<WithPassword>> findByEmail(Sql sql, String email) {
    return sql.find(
        "SELECT id, email, name, role, password_hash FROM users WHERE email = $1 AND password_hash IS NOT NULL",
        Tuple.of(email),
        row -> new WithPassword(account(row), new Secret(row.getString("password_hash"))));
  }

  /** Whether anyone can sign in. */
  public static Future<Boolean> any(Sql sql) {
    return sql.exists("SELECT FROM users WHERE password_hash IS NOT NULL", Tuple.tuple());
  }

  /** Those of the ids that belong to a user. */
  public static Future<List<UUID>> existing(Sql sql, List<UUID> ids) {
    return sql.list(
        "SELECT id FROM users WHERE id = ANY ($1)",
        Tuple.of((Object) ids.toArray(UUID[]::new)),
        row -> row.getUUID("id"));
  }

  public static Future<Account> insert(Tx tx, NewAccount user, Role role, Secret passwordHash) {
    String insert =
        """
        INSERT INTO users (email, name, slug, role, password_hash, created_at)
        VALUES ($1, $2, $3, $4, $5, $6)
        RETURNING id, email, name, role
        """;
    return Slugs.ofUser(tx, Slug.from(user.name(), "author"))
        .compose(
            slug ->
                tx.one(
                    insert,
                    Tuple.of(
                        user.email(),
                        user.name(),
                        slug.value(),
                        role.keyword(),
                        passwordHash.value(),
                        Times.toSql(tx.now())),
                    UserStore::account))
        .onSuccess(account -> tx.log(Change.Action.USER_CREATED, account.id(), account.name()));
  }

  /** The user with that address, or else a new author who cannot sign in. */
  public static Future<UUID> findOrAddAuthor(Tx tx, String email, String name) {
    return tx.find(
            "SELECT id FROM users WHERE email = $1", Tuple.of(email), row -> row.getUUID("id"))
        .compose(
            found ->
                found
                    .map(Future::succeededFuture)
                    .orElseGet(
                        () ->
                            Slugs.ofUser(tx, Slug.from(name, "author"))
                                .compose(
                                    slug ->
                                        tx.one(
                                            "INSERT INTO users (email, name, slug, role, created_at) VALUES ($1, $2, $3, 'author', $4) RETURNING id",
                                            Tuple.of(
                                                email, name, slug.value(), Times.toSql(tx.now())),
                                            row -> row.getUUID("id")))
                                .onSuccess(id -> tx.log(Change.Action.USER_CREATED, id, name))));
  }

  private static Account account(Row row) {
    return new Account(
        row.getUUID("id"),
        row.getString("email"),
        row.getString("name"),
        Keyword.parse(Role.class, row.getString("role")));
  }
}
