package dev.broadsheet.launcher.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.cli.Cli;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command line, as its own help describes it. */
final class Help {
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2}(?:-\\w, | {4})(--[\\w-]+)");
  private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^ {2}([a-z][\\w-]*) ");

  private Help() {}

  /** Every command, as it is typed. */
  static List<String> commands() {
    return under("broadsheet").toList();
  }

  /** Each command with each of its flags. */
  static List<String> flags() {
    return commands().stream()
        .flatMap(
            command ->
                FLAG.matcher(printedBy(command + " --help"))
                    .results()
                    .map(flag -> command + " " + flag.group(1)))
        .toList();
  }

  private static Stream<String> under(String command) {
    String[] parts = printedBy(command + " --help").split("\nCommands:\n", 2);
    return Stream.concat(
        Stream.of(command),
        SUBCOMMAND
            .matcher(parts.length == 1 ? "" : parts[1])
            .results()
            .map(name -> name.group(1))
            .filter(name -> !name.equals("help"))
            .flatMap(name -> under(command + " " + name)));
  }

  static String printedBy(String command) {
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      assertThat(Cli.run(Map.of(), Stream.of(command.split(" ")).skip(1).toArray(String[]::new)))
          .as(command)
          .isZero();
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8);
  }
}
