package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.global;

import io.gatling.javaapi.core.Simulation;
import java.time.Duration;

/** An hour of readers, with a publish now and then so that the cache keeps turning over. */
public final class SoakSimulation extends Simulation {
  public SoakSimulation() {
    Duration duration = Settings.duration(3600);
    setUp(
            new Readers(Catalogue.read()).arriving(Settings.number("rate", 200), duration),
            new Editors().publishing(duration, Duration.ofSeconds(10)))
        .protocols(Settings.protocol())
        .assertions(
            global().failedRequests().count().is(0L),
            global().responseTime().percentile(99).lte(Settings.number("p99", 1000)));
  }
}
