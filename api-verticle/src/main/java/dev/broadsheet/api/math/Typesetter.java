package dev.broadsheet.api.math;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.broadsheet.shared.infra.log.Log;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The process's one {@link TexEngine}, and its recent results. The engine takes seconds to start
 * and megabytes to keep, so a site without formulas never has it.
 */
final class Typesetter {
  static final Typesetter SHARED = new Typesetter();

  /** For a formula that broke the engine. */
  static final TexEngine.Result TOO_HARD =
      new TexEngine.Result("", "It takes too much time or memory.");

  private static final int KEPT_CHARACTERS = 4_000_000;

  private final Cache<TexEngine.Request, TexEngine.Result> results =
      Caffeine.newBuilder()
          .maximumWeight(KEPT_CHARACTERS)
          .weigher(Typesetter::characters)
          .executor(Runnable::run)
          .build();

  /** Fair, so that a text with many formulas takes turns with the others. */
  private final Lock turn = new ReentrantLock(true);

  private @Nullable TexEngine engine;

  private Typesetter() {}

  private static int characters(TexEngine.Request formula, TexEngine.Result result) {
    return formula.tex().length() + result.mathml().length() + result.fault().length();
  }

  /** Tells how many nanoseconds the work took, without the wait for other texts. */
  TexEngine.Result typeset(TexEngine.Request formula, LongConsumer took) {
    TexEngine.Result known = results.getIfPresent(formula);
    if (known != null) {
      return known;
    }
    turn.lock();
    try {
      long began = System.nanoTime();
      TexEngine.Result result = results.get(formula, this::run);
      took.accept(System.nanoTime() - began);
      return result;
    } finally {
      turn.unlock();
    }
  }

  private TexEngine.Result run(TexEngine.Request formula) {
    TexEngine running = engine == null ? new TexEngine() : engine;
    engine = null;
    try {
      TexEngine.Result result = running.typeset(formula);
      engine = running;
      return result;
    } catch (RuntimeException | StackOverflowError e) {
      Log.JOBS.logger().debug("A formula has broken the math engine", e);
      running.close();
      return TOO_HARD;
    }
  }
}
