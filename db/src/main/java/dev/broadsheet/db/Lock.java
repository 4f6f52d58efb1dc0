package dev.broadsheet.db;

/** The advisory locks. The keys are shared with other releases: never change one. */
enum Lock {
  MIGRATION(1),
  /** Held by every transaction that writes. */
  WRITE(2);

  /** "BRDS", to keep clear of other programs' locks in the same database. */
  private static final int SPACE = 0x42524453;

  private final int key;

  Lock(int key) {
    this.key = key;
  }

  /** A statement that waits for the lock, and holds it to the end of the transaction. */
  String statement() {
    return "SELECT pg_advisory_xact_lock(" + SPACE + ", " + key + ")::text";
  }
}
