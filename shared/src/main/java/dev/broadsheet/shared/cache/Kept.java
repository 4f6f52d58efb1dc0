package dev.broadsheet.shared.cache;

import dev.broadsheet.shared.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the cache has for an address: a reply, or the knowledge that there is nothing. */
final class Kept {
  /** The objects and headers of an entry, roughly. */
  private static final int OVERHEAD_BYTES = 2000;

  final @Nullable Ready ready;
  final @Nullable Problem absence;
  final Ledger.Stamp stamp;
  final List<String> tags;
  final long madeMillis;

  /** The ledger's epoch when this was last found fresh, so that a hit need not look at its tags. */
  private volatile long checked = -1;

  Kept(
      @Nullable Ready ready,
      @Nullable Problem absence,
      Ledger.Stamp stamp,
      List<String> tags,
      long madeMillis) {
    this.ready = ready;
    this.absence = absence;
    this.stamp = stamp;
    this.tags = tags;
    this.madeMillis = madeMillis;
  }

  boolean isFresh(Ledger ledger) {
    long epoch = ledger.epoch();
    if (checked != epoch) {
      if (!ledger.isFresh(stamp, tags)) {
        return false;
      }
      checked = epoch;
    }
    return true;
  }

  int weight(String key) {
    return OVERHEAD_BYTES + key.length() + (ready == null ? 0 : ready.bytes());
  }
}
