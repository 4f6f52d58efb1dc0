package dev.broadsheet.launcher.cli;

import dev.broadsheet.api.account.PasswordHasher;
import dev.broadsheet.api.contract.Contract;
import dev.broadsheet.api.mail.MailSettings;
import dev.broadsheet.api.mail.SmtpUrl;
import dev.broadsheet.api.media.MediaSettings;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.embedded.Services;
import dev.broadsheet.launcher.server.Listeners;
import dev.broadsheet.launcher.server.Server;
import dev.broadsheet.launcher.server.Settings;
import dev.broadsheet.launcher.server.Topology;
import dev.broadsheet.shared.domain.account.AccountRules;
import dev.broadsheet.shared.domain.account.NewAccount;
import dev.broadsheet.shared.domain.problem.BadSetting;
import dev.broadsheet.shared.infra.http.PublicUrl;
import dev.broadsheet.shared.infra.http.TrustedProxies;
import dev.broadsheet.shared.infra.log.Log;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code broadsheet serve}. */
@Command(
    name = "serve",
    description =
        "Migrates the database, then serves the site, the admin and the API until it is stopped.")
final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on; 0.0.0.0 for every interface.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description =
          "The site's port. It also forwards /admin and /api. Any port can be 0, for a free one.")
  Port port = new Port(3000);

  @Option(names = "--admin-port", paramLabel = "PORT", description = "The admin's own port.")
  Port adminPort = new Port(3001);

  @Option(names = "--api-port", paramLabel = "PORT", description = "The API's own port.")
  Port apiPort = new Port(4000);

  @Option(
      names = "--management-port",
      paramLabel = "PORT",
      description = "The port for health checks and metrics.")
  Port managementPort = new Port(9464);

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description =
          "Where readers reach the site, such as https://example.com. By default, the site's own port.")
  @Nullable PublicUrl publicUrl;

  @Option(
      names = "--trusted-proxies",
      paramLabel = "LIST",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description =
          "The addresses or networks whose X-Forwarded-For is believed, such as 127.0.0.1,10.0.0.0/8.")
  TrustedProxies proxies = TrustedProxies.NONE;

  @Option(
      names = "--smtp-url",
      paramLabel = "URL",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description =
          "The server that sends invitations and password resets. Without it, admins copy the links.")
  @Nullable SmtpUrl smtp;

  @Option(
      names = "--mail-from",
      paramLabel = "ADDRESS",
      description = "Their sender. By default, noreply at the site's host.")
  @Nullable String mailFrom;

  @Mixin DataOptions data = new DataOptions();
  @Mixin CacheOptions cache = new CacheOptions();
  @Mixin TopologyOptions node = new TopologyOptions();
  @Mixin OutsideOptions outside = new OutsideOptions();
  @Mixin BackupOptions backups = new BackupOptions();
  @Mixin LogOptions log = new LogOptions();
  @Mixin MonitoringOptions monitoring = new MonitoringOptions();

  @Spec CommandSpec spec = CommandSpec.create();

  private final Map<String, String> environment;

  ServeCommand(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws InterruptedException {
    Optional<NewAccount> firstAdmin = FirstAdmin.from(environment);
    if (mailFrom != null
        && !AccountRules.isEmail(mailFrom.replaceFirst("^[^<>\\r\\n]*<(.*)>$", "$1"))) {
      throw new BadSetting("--mail-from must be an email address, alone or as Name <address>.");
    }
    MediaSettings media = data.mediaSettings();
    Topology topology = node.topology();
    boolean api = topology.runs(Topology.Part.API);
    monitoring.apply(log.apply());
    try (OpenResources resources = new OpenResources()) {
      Services services = api ? resources.open(data::services) : null;
      Settings settings =
          new Settings(
              listeners(topology),
              data.site,
              media,
              cache.settings(),
              new MailSettings(smtp, mailFrom),
              backups.settings(data.site),
              outside.limits(),
              topology,
              Clock.systemUTC(),
              PasswordHasher.Costs.RECOMMENDED,
              Contract::load);
      DatabaseUrl database = services == null ? null : resources.step(services::database);
      RedisUrl redis = services == null ? data.redis : resources.step(services::redis);
      if (!api && data.database != null) {
        Log.SERVER
            .logger()
            .warn(
                "A node without the api role does not use --database-url, and should not be given it");
      }
      Server server =
          resources.open(
              () ->
                  Server.start(
                      settings, database, redis, firstAdmin.filter(account -> api).orElse(null)));
      EnvironmentVariables.warnings(environment, spec, Cli::otherCommands)
          .forEach(Log.SERVER.logger()::warn);
      announce(
          settings.listeners().site().publicUrl(), api ? server.setupLink() : Optional.empty());
      resources.awaitEnd();
    }
    return 0;
  }

  /** The port of a verticle that runs elsewhere need not be free. */
  private Listeners listeners(Topology topology) {
    if (publicUrl == null && (topology.cluster() != null || !topology.runs(Topology.Part.SSR))) {
      throw new BadSetting("A node in a cluster, or without the ssr role, needs --public-url.");
    }
    return Listeners.check(
        host,
        new Listeners.Ports(
            topology.runs(Topology.Part.SSR) ? port.number() : 0,
            topology.runs(Topology.Part.ADMIN) ? adminPort.number() : 0,
            topology.runs(Topology.Part.API) ? apiPort.number() : 0,
            managementPort.number()),
        publicUrl,
        proxies,
        node.drainTimeout);
  }

  /** Goes to standard output and not to the log, which must never hold the link's token. */
  private static void announce(PublicUrl site, Optional<String> setupLink) {
    String next =
        setupLink
            .map(
                link ->
                    "Make the first account with this link. It works once, within 24 hours:\n\n  "
                        + link)
            .orElse("Sign in at " + site.resolve("/admin"));
    System.out.println("\nBroadsheet is running at " + site + "\n" + next + "\n");
  }
}
