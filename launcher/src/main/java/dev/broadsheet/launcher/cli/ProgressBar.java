package dev.broadsheet.launcher.cli;

import dev.broadsheet.launcher.logging.Logging;

/**
 * Shows on standard error how far a long command has come: in place on a terminal, and else at each
 * tenth.
 */
final class ProgressBar {
  private static final int WIDTH = 30;

  private final String label;
  private final boolean terminal = Logging.onTerminal();
  private long shown = -1;

  ProgressBar(String label) {
    this.label = label;
  }

  void show(long done, long total) {
    long percent = total == 0 ? 100 : done * 100 / total;
    long step = terminal ? percent : percent / 10;
    if (step > shown) {
      shown = step;
      int filled = (int) (percent * WIDTH / 100);
      System.err.print(
          terminal
              ? "\r"
                  + label
                  + " ["
                  + "#".repeat(filled)
                  + " ".repeat(WIDTH - filled)
                  + "] "
                  + percent
                  + "%"
                  + (percent == 100 ? "\n" : "")
              : label + " " + percent + "%\n");
    }
  }
}
