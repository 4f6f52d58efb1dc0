package dev.broadsheet.launcher.reliability;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Readers and a writer who go on through a fault, and what they saw. The writer adds drafts, and
 * publishes one post again and again with a rising number. Readers read that post, and another that
 * never changes and so stays cached.
 */
final class Traffic implements AutoCloseable {
  private static final Path REPORT = Path.of("target", "reliability.md");
  private static final Pattern EDITION = Pattern.compile("Edition (\\d+)\\.");
  private static final Duration PACE = Duration.ofMillis(10);

  private final Client reader;
  private final Writer writer;
  private final JsonObject live;
  private final String steady;
  private final Duration grace;
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(3);
  private final Set<String> drafts = ConcurrentHashMap.newKeySet();

  /** Each edition, by the time at which it was acknowledged. */
  private final NavigableMap<Long, Integer> editions =
      new ConcurrentSkipListMap<>(Map.of(Long.MIN_VALUE, 0));

  private final AtomicInteger reads = new AtomicInteger();
  private final AtomicInteger stale = new AtomicInteger();
  private final AtomicInteger failedCached = new AtomicInteger();
  private final AtomicInteger failedLive = new AtomicInteger();
  private final AtomicInteger refusedWrites = new AtomicInteger();
  private final Semaphore turn = new Semaphore(1, true);
  private int edition;

  record Counts(int lost, int stale, int failedCached, int failedLive) {}

  /**
   * The grace is how long after a write an older page is not yet stale: nothing, if one node does
   * both.
   */
  Traffic(Client reader, Client admin, Duration grace) {
    this.reader = reader.unchecked();
    this.writer = new Writer(admin.unchecked());
    this.grace = grace;
    this.live = writer.published("Live", "Edition 0.");
    this.steady = writer.published("Steady", "Always the same.").getString("url");
    await()
        .until(
            () ->
                reader.get(steady).status() == 200
                    && reader.get(live.getString("url")).status() == 200);
    for (Runnable step : List.<Runnable>of(this::readSteady, this::readLive, this::write)) {
      var unused = threads.scheduleWithFixedDelay(step, 0, PACE.toMillis(), TimeUnit.MILLISECONDS);
    }
    flows();
  }

  private void readSteady() {
    reads.incrementAndGet();
    counting(failedCached, () -> reader.get(steady).expect(200));
  }

  private void readLive() {
    reads.incrementAndGet();
    int due = editions.floorEntry(System.nanoTime() - grace.toNanos()).getValue();
    counting(failedLive, () -> stale.addAndGet(shown() < due ? 1 : 0));
  }

  private int shown() {
    return Integer.parseInt(
        EDITION
            .matcher(reader.get(live.getString("url")).expect(200).body())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  /** Holds the writer, until readers have seen all that was written. */
  void pause() {
    turn.acquireUninterruptibly();
    await().until(() -> shown() >= editions.lastEntry().getValue());
  }

  void resume() {
    turn.release();
  }

  private void write() {
    turn.acquireUninterruptibly();
    counting(
        refusedWrites,
        () -> {
          drafts.add(writer.draft("Note").getString("id"));
          writer.publish(
              writer.edit(
                  writer.reread(live), JsonObject.of("body", "Edition " + ++edition + ".")));
          editions.put(System.nanoTime(), edition);
        });
    turn.release();
  }

  private static void counting(AtomicInteger failures, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | AssertionError failure) {
      failures.incrementAndGet();
    }
  }

  /** Waits until more writes have been acknowledged, and readers have seen them. */
  void flows() {
    int target = editions.size() + 5;
    await().atMost(Duration.ofMinutes(1)).until(() -> editions.size() >= target);
    int newest = editions.lastEntry().getValue();
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .untilAsserted(() -> assertThat(shown()).isGreaterThanOrEqualTo(newest));
  }

  /** Waits for readers to make that many more requests. */
  void readers(int count) {
    int target = reads.get() + count;
    await().atMost(Duration.ofMinutes(1)).until(() -> reads.get() >= target);
  }

  /** Stops, looks for each acknowledged write as the admin, and adds a row to the report. */
  Counts end(String fault, Client admin) {
    close();
    int lost =
        (int)
            drafts.stream()
                .filter(
                    id -> admin.unchecked().get("/api/admin/content/posts/" + id).status() != 200)
                .count();
    String stored = admin.get("/api/content/posts/" + live.getString("slug")).expect(200).body();
    int newest =
        Integer.parseInt(EDITION.matcher(stored).results().findFirst().orElseThrow().group(1));
    lost += (int) editions.values().stream().filter(acknowledged -> acknowledged > newest).count();
    String row =
        Stream.of(
                fault,
                drafts.size() + editions.size() - 1,
                lost,
                refusedWrites,
                reads,
                stale,
                failedCached,
                failedLive)
            .map(String::valueOf)
            .collect(joining(" | ", "| ", " |\n"));
    Unchecked.run(
        () -> Files.writeString(REPORT, row, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    return new Counts(lost, stale.get(), failedCached.get(), failedLive.get());
  }

  @Override
  public void close() {
    threads.shutdown();
    assertThat(Unchecked.get(() -> threads.awaitTermination(2, TimeUnit.MINUTES))).isTrue();
  }
}
