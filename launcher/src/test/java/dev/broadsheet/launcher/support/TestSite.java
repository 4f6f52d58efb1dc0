package dev.broadsheet.launcher.support;

import static java.util.stream.Collectors.toMap;

import dev.broadsheet.api.account.PasswordHasher;
import dev.broadsheet.api.backup.BackupSettings;
import dev.broadsheet.api.mail.MailSettings;
import dev.broadsheet.api.media.MediaSettings;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.server.Listeners;
import dev.broadsheet.launcher.server.Server;
import dev.broadsheet.launcher.server.Settings;
import dev.broadsheet.launcher.server.Topology;
import dev.broadsheet.shared.domain.access.Role;
import dev.broadsheet.shared.domain.account.NewAccount;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.text.Secret;
import dev.broadsheet.shared.infra.cache.CacheSettings;
import dev.broadsheet.shared.infra.files.EntityFiles;
import dev.broadsheet.shared.infra.http.Listener;
import dev.broadsheet.shared.infra.http.PublicUrl;
import dev.broadsheet.shared.infra.http.TrustedProxies;
import dev.broadsheet.shared.infra.net.Networks;
import dev.broadsheet.shared.infra.net.OutsideLimits;
import dev.broadsheet.shared.infra.redis.RedisStore;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import dev.broadsheet.shared.infra.storage.StoreAddress;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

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

  /** What a test may set before the server starts. */
  public static final class Options {
    public DatabaseUrl database;
    public RedisUrl redis = Backends.redis();
    public PublicUrl publicUrl;
    public Path folder = Backends.newFolder();
    public Path site = folder.resolve("site");
    public StoreAddress store = new StoreAddress.Local(folder.resolve("media"));
    public long maxBytes = 50_000_000;
    public MailSettings mail = MailSettings.NONE;
    public TrustedProxies proxies = TrustedProxies.NONE;
    public Path backups;
    public Networks privateNetworks = Networks.NONE;
    public int instances = 1;
    public Instant time;
    public CacheSettings cache = new CacheSettings(16_000_000, "no-cache");

    /** A server's own costs would be a third of the work of a short test. */
    public PasswordHasher.Costs passwordCosts = new PasswordHasher.Costs(256, 1, 1);
  }

  public final Options options = new Options();

  public TestSite(Consumer<Options> choices) {
    choices.accept(options);
    if (options.time != null) {
      clock.advance(Duration.between(clock.instant(), options.time));
    }
    this.database = options.database == null ? Backends.migratedDatabase() : options.database;
    this.listeners =
        Listeners.check(
            "127.0.0.1",
            new Listeners.Ports(0, 0, 0, 0),
            options.publicUrl,
            options.proxies,
            Duration.ofSeconds(5));
    MediaSettings media =
        new MediaSettings(
            options.store, options.folder.resolve("incoming"), options.maxBytes, 250_000_000);
    this.server =
        Server.start(
            new Settings(
                listeners,
                options.site,
                media,
                options.cache,
                options.mail,
                new BackupSettings(options.backups, Duration.ofDays(1), 2, options.site),
                new OutsideLimits(options.privateNetworks, 20_000_000),
                new Topology(
                    Arrays.stream(Topology.Part.values())
                        .collect(toMap(part -> part, part -> options.instances)),
                    null,
                    Duration.ZERO),
                clock,
                options.passwordCosts,
                (vertx, types) -> Future.succeededFuture(Contracts.of(types))),
            database,
            options.redis,
            null);
    this.anyone = new Client(origin());
    ContractCheck.use(listeners.site().port(), types());
  }

  /** A site without a user. */
  public static TestSite empty() {
    return new TestSite(options -> {});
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
    return new TestSite(
        node -> {
          node.database = database;
          node.store = options.store;
          node.passwordCosts = options.passwordCosts;
        });
  }

  public ContentTypes types() {
    return EntityFiles.load(options.site);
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

  /** A new user, signed in. The address is the name at example.com. */
  public Client user(String name, Role role) {
    admin()
        .post(
            "/api/admin/users",
            JsonObject.of(
                "name",
                name,
                "email",
                name + "@example.com",
                "role",
                role.keyword(),
                "password",
                PASSWORD))
        .expect(201);
    return anyone.signIn(name + "@example.com", PASSWORD);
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
