package dev.broadsheet.api.math;

import static java.util.Objects.requireNonNull;

import dev.broadsheet.shared.infra.files.Bundled;
import io.roastedroot.quickjs4j.core.Builtins;
import io.roastedroot.quickjs4j.core.Engine;
import io.roastedroot.quickjs4j.core.Runner;
import java.time.Duration;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import run.endive.runtime.ByteArrayMemory;
import run.endive.wasm.types.MemoryLimits;

/**
 * Temml, in a JavaScript engine that can reach nothing but its formula. A few macros can ask for
 * endless work, so it has limits of time and memory. It blocks, and serves one thread at a time.
 */
final class TexEngine implements AutoCloseable {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  /** Of 64 kB each. */
  private static final int MAX_MEMORY_PAGES = 512;

  private static final long STACK_BYTES = 16 << 20;

  private final Runner runner;
  private final byte[] script;
  private volatile Request request = new Request("", false);
  private volatile @Nullable Result result;

  record Request(String tex, boolean display) {}

  /** One of the two is empty. */
  record Result(String mathml, String fault) {}

  TexEngine() {
    Builtins host =
        Builtins.builder("host")
            .addVoidToString("tex", () -> request.tex())
            .addVoidToString("mode", () -> request.display() ? "display" : "inline")
            .addStringToVoid("typeset", mathml -> result = new Result(mathml, ""))
            .addStringToVoid("refuse", fault -> result = new Result("", fault))
            .build();
    Engine engine =
        Engine.builder()
            .addBuiltins(host)
            .withMemoryFactory(
                limits ->
                    new ByteArrayMemory(new MemoryLimits(limits.initialPages(), MAX_MEMORY_PAGES)))
            .build();
    this.runner =
        Runner.builder()
            .withEngine(engine)
            .withExecutorService(Executors.newSingleThreadExecutor(TexEngine::newThread))
            .withTimeoutMs((int) TIME_LIMIT.toMillis())
            .build();
    runner.compileAndExec(Bundled.text("temml/dist/temml.min.js") + ";globalThis.temml = temml;");
    this.script = runner.compile(Bundled.text("math/typeset.js"));
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "broadsheet-math", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** After an exception the engine is of no more use. */
  Result typeset(Request formula) {
    request = formula;
    result = null;
    runner.exec(script);
    return requireNonNull(result);
  }

  @Override
  public void close() {
    runner.close();
  }
}
