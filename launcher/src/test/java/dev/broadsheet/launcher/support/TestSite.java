package dev.broadsheet.launcher.support;

import dev.broadsheet.api.platform.RedisStore;
import dev.broadsheet.api.platform.RedisUrl;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.server.Listeners;
import dev.broadsheet.launcher.server.Server;
import dev.broadsheet.launcher.server.Settings;
import dev.broadsheet.shared.account.NewAccount;
import dev.broadsheet.shared.http.Listener;
import dev.broadsheet.shared.http.PublicUrl;
import dev.broadsheet.shared.text.Secret;
import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** A whole server in this JVM, with a database of its own. */
public final class TestSite implements AutoCloseable {
  public static final String EMAIL = "owner@example.com";
  public static final String PASSWORD = "a long enough password";

  public final MovableClock clock = new MovableClock();
  public final DatabaseUrl database;
  public final Listeners listeners;
  public final Server server;
  public final Client anyone;
  private Client admin;

  public TestSite(DatabaseUrl database, RedisUrl redis, PublicUrl publicUrl) {
    this(database, redis, publicUrl, Path.of("no-site-folder"));
  }

  public TestSite(DatabaseUrl database, RedisUrl redis, PublicUrl publicUrl, Path site) {
    this.database = database;
    this.listeners = Listeners.check("127.0.0.1", new Listeners.Ports(0, 0, 0, 0), publicUrl);
    this.server = Server.start(new Settings(listeners, site, clock), database, redis);
    this.anyone = new Client(origin());
  }

  /** A site without a user. */
  public static TestSite empty() {
    return new TestSite(Backends.newDatabase(), Backends.redis(), null);
  }

  public static TestSite start() {
    return empty().withAdmin();
  }

  public TestSite withAdmin() {
    server.createFirstAdmin(new NewAccount(EMAIL, "Site Owner", new Secret(PASSWORD)));
    return this;
  }

  /** Another node of the same site. */
  public TestSite anotherNode() {
    return new TestSite(database, Backends.redis(), null);
  }

  public String origin() {
    return origin(listeners.site());
  }

  public static String origin(Listener listener) {
    return "http://localhost:" + listener.port();
  }

  public synchronized Client admin() {
    if (admin == null) {
      admin = anyone.signIn(EMAIL, PASSWORD);
    }
    return admin;
  }

  public Reply settings(JsonObject fields) {
    return admin().patch("/api/admin/settings", fields);
  }

  public Writer writer() {
    return new Writer(admin());
  }

  public List<String> sql(String sql) {
    return Backends.sql(database, sql);
  }

  /** Looks into this site's part of Redis. */
  public RedisStore redis() {
    return RedisStore.connect(
            server.vertx(), Backends.redis(), UUID.fromString(sql("SELECT id FROM site").get(0)))
        .await();
  }

  @Override
  public void close() {
    server.close();
  }
}
