package dev.broadsheet.launcher;

import dev.broadsheet.launcher.cli.Cli;
import dev.broadsheet.launcher.logging.Logging;

/** Runs the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Logging.silence();
    System.exit(Cli.run(System.getenv(), arguments));
  }
}
