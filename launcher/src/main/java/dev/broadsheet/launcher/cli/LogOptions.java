package dev.broadsheet.launcher.cli;

import dev.broadsheet.launcher.logging.LogLevels;
import dev.broadsheet.launcher.logging.Logging;
import picocli.CommandLine.Option;

/** What is logged, and how. */
final class LogOptions {
  @Option(
      names = "--log-level",
      paramLabel = "LEVELS",
      description =
          "error, warn, info, debug or off, for all categories or for one, as in warn,http=debug. The categories are server, http, auth, db, jobs and libraries.")
  LogLevels levels = LogLevels.parse("info");

  @Option(
      names = "--log-format",
      paramLabel = "FORMAT",
      description = "text, json, or auto: text on a terminal and JSON otherwise.")
  Logging.Format format = Logging.Format.AUTO;

  Logging apply() {
    return Logging.start(levels, format);
  }
}
