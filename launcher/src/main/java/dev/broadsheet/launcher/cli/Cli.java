package dev.broadsheet.launcher.cli;

import dev.broadsheet.api.importing.input.Unreadable;
import dev.broadsheet.launcher.server.Build;
import dev.broadsheet.shared.problem.BadSetting;
import dev.broadsheet.shared.problem.CommandFailure;
import dev.broadsheet.shared.problem.Outage;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.text.Line;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
      CommandSpec all = addOthers(line).getCommandSpec();
      Variables.warnings(environment, all, () -> all)
          .forEach(warning -> System.err.println("warning: " + warning + "."));
    }
    return Converters.addTo(line)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setExecutionStrategy(Cli::execute)
        .setParameterExceptionHandler(
            (mistake, given) -> report(mistake.getCommandLine(), describe(mistake), BAD_USAGE))
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, command))
        .setDefaultValueProvider(
            argument ->
                argument instanceof OptionSpec option
                    ? Variables.valueOf(option, environment)
                    : null)
        .execute(arguments);
  }

  /** Every command but {@code serve}. */
  static CommandSpec otherCommands() {
    return addOthers(new CommandLine(new Cli())).getCommandSpec();
  }

  private static CommandLine addOthers(CommandLine line) {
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
    return line;
  }

  private static int explain(Exception failure, CommandLine command) throws Exception {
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

  private static String describe(ParameterException mistake) {
    if (mistake.getArgSpec() instanceof OptionSpec option
        && mistake.getCause() instanceof TypeConversionException cause) {
      return option.longestName() + " (" + Variables.nameOf(option) + ") " + cause.getMessage();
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
