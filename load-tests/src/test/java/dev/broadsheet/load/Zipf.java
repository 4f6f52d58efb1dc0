package dev.broadsheet.load;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Draws the n-th item with a chance of about 1/n. */
record Zipf<T>(List<T> items) {
  T next() {
    double rank = Math.pow(items.size() + 1, ThreadLocalRandom.current().nextDouble());
    return items.get(Math.min((int) rank, items.size()) - 1);
  }
}
