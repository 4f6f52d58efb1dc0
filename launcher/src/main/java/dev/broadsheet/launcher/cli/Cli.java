package dev.broadsheet.launcher.cli;

import dev.broadsheet.api.importing.input.Unreadable;
import dev.broadsheet.api.mail.SmtpUrl;
import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.logging.LogLevels;
import dev.broadsheet.launcher.server.Build;
import dev.broadsheet.shared.http.PublicUrl;
import dev.broadsheet.shared.http.TrustedProxies;
import dev.broadsheet.shared.net.Networks;
import dev.broadsheet.shared.problem.BadSetting;
import dev.broadsheet.shared.problem.CommandFailure;
import dev.broadsheet.shared.problem.Outage;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.redis.RedisUrl;
import dev.broadsheet.shared.text.Line;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code broadsheet} command. Whatever an operator can mend is reported in one line. */
@Command(
    name = "broadsheet",
    description = "A self-hosted publishing platform.",
    footer = "%nEach option can also be set by a variable: --public-url is BROADSHEET_PUBLIC_URL.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Cli.Version.class,
    scope = ScopeType.INHERIT)
public final class Cli {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private Cli() {}

  public static int run(Map<String, String> environment, String... arguments) {
    CommandLine line = new CommandLine(new Cli()).addSubcommand(new ServeCommand(environment));
    // Reading the other commands' options would delay a server's start.
    if (arguments.length == 0 || !arguments[0].equals("serve")) {
      Stream.of(
              new ImportCommand(),
              new ExportCommand(),
              new BackupCommand(),
              new RestoreCommand(),
              new MigrateCommand(),
              new CollectionsCommand(),
              new OpenApiCommand(),
              new MediaCommand(),
              new SeedCommand(),
              new UserCommand(),
              new CommandLine.HelpCommand())
          .forEach(line::addSubcommand);
    }
    return line.setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Port.class, explained(Port::parse))
        .registerConverter(Count.class, explained(Count::parse))
        .registerConverter(Quantity.class, explained(Quantity::parse))
        .registerConverter(Duration.class, explained(Cli::seconds))
        .registerConverter(SmtpUrl.class, explained(SmtpUrl::parse))
        .registerConverter(Networks.class, explained(Networks::parse))
        .registerConverter(TrustedProxies.class, explained(TrustedProxies::parse))
        .registerConverter(PublicUrl.class, explained(PublicUrl::parse))
        .registerConverter(DatabaseUrl.class, explained(DatabaseUrl::parse))
        .registerConverter(RedisUrl.class, explained(RedisUrl::parse))
        .registerConverter(LogLevels.class, explained(LogLevels::parse))
        .setExecutionStrategy(Cli::execute)
        .setParameterExceptionHandler(
            (mistake, given) -> report(mistake.getCommandLine(), describe(mistake), BAD_USAGE))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof BadSetting) {
                return report(command, String.valueOf(failure.getMessage()), BAD_USAGE);
              }
              if (failure instanceof Refusal refusal) {
                return report(command, refusal.problem().detail(), FAILED);
              }
              if (failure instanceof Unreadable unreadable) {
                return report(command, unreadable.sentence(), FAILED);
              }
              if (failure instanceof CommandFailure || failure instanceof Outage) {
                return report(command, String.valueOf(failure.getMessage()), FAILED);
              }
              throw failure;
            })
        .setDefaultValueProvider(
            argument ->
                argument instanceof OptionSpec option ? fromVariable(option, environment) : null)
        .execute(arguments);
  }

  /**
   * An option before a subcommand would be the outer command's, and the subcommand would work on
   * another site.
   */
  private static int execute(CommandLine.ParseResult parsed) {
    for (CommandLine.ParseResult outer = parsed;
        outer.hasSubcommand();
        outer = outer.subcommand()) {
      if (!outer.matchedOptions().isEmpty()
          && !outer.isUsageHelpRequested()
          && !outer.isVersionHelpRequested()) {
        throw new ParameterException(
            outer.subcommand().commandSpec().commandLine(),
            outer.matchedOptions().get(0).longestName()
                + " must come after '"
                + outer.subcommand().commandSpec().name()
                + "'");
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static @Nullable String fromVariable(OptionSpec option, Map<String, String> environment) {
    String value =
        option.usageHelp() || option.versionHelp() ? null : environment.get(variable(option));
    // picocli would read "${" in a password as the start of a variable of its own.
    return value == null || value.isEmpty() ? null : value.replace("${", "$${");
  }

  private static String variable(OptionSpec option) {
    return "BROADSHEET_"
        + option.longestName().substring(2).toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** picocli's own message would repeat the value, which may hold a password. */
  private static <T> CommandLine.ITypeConverter<T> explained(Function<String, T> parse) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  private static Duration seconds(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9}) ?([smhd]?)").matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "must be a time such as 90s, 15m, 8h or 30d, not '" + text + "'");
    }
    return Duration.ofSeconds(
        Long.parseLong(parts.group(1))
            * Map.of("m", 60, "h", 3600, "d", 86_400).getOrDefault(parts.group(2), 1));
  }

  private static String describe(ParameterException mistake) {
    if (mistake.getArgSpec() instanceof OptionSpec option
        && mistake.getCause() instanceof TypeConversionException cause) {
      return option.longestName() + " (" + variable(option) + ") " + cause.getMessage();
    }
    String what =
        mistake instanceof CommandLine.UnmatchedArgumentException unmatched
            ? "Unknown "
                + (unmatched.isUnknownOption() ? "option " : "argument ")
                + unmatched.getUnmatched().get(0).split("[=:]", 2)[0]
            : mistake.getMessage();
    return what
        + ". See '"
        + mistake.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }

  private static int report(CommandLine command, String message, int exitCode) {
    command.getErr().println("broadsheet: " + Line.of(message));
    return exitCode;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Broadsheet " + Build.VERSION};
    }
  }
}
