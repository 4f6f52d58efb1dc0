package dev.broadsheet.db;

/**
 * The advisory locks. To rule out deadlocks, a transaction takes them in this order, and takes
 * {@link #NAMES} before it locks any entry. The keys are shared with other releases: never change
 * one.
 */
public enum Lock {
  MIGRATION(1),
  FIRST_USER(2),
  /** Held while a free slug or tag name is looked for and taken. */
  NAMES(3),
  CHANGE_LOG(4);

  /** "BRDS", to keep clear of other programs' locks in the same database. */
  static final int SPACE = 0x42524453;

  private final int key;

  Lock(int key) {
    this.key = key;
  }

  int key() {
    return key;
  }
}
