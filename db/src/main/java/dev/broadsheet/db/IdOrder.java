package dev.broadsheet.db;

import java.util.UUID;

/** For work that goes through a table in the order of its ids. */
public final class IdOrder {
  private IdOrder() {}

  /** Ids are spread evenly, so an id says how much of the table comes before it. */
  public static int percentBefore(UUID id) {
    return (int) (((id.getMostSignificantBits() >>> 32) * 100) >>> 32);
  }
}
