package dev.broadsheet.launcher;

import dev.broadsheet.launcher.cli.Cli;

/** Runs the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Cli.run(System.getenv(), arguments));
  }
}
