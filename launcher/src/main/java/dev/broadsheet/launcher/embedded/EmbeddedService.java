package dev.broadsheet.launcher.embedded;

/** A server that runs from the data folder. */
interface EmbeddedService {
  /** Starts it, at the same address each time. What was left running is stopped first. */
  void start();

  void stop();

  Programs programs();
}
