package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.global;

import io.gatling.javaapi.core.Simulation;
import java.time.Duration;

/** Editors publishing under the readers' load. A stale page is a failed request. */
public final class PublishingSimulation extends Simulation {
  public PublishingSimulation() {
    Duration duration = Settings.duration(60);
    Editors editors = new Editors();
    setUp(
            new Readers(Catalogue.read()).arriving(Settings.number("rate", 500), duration),
            editors.publishing(duration, Duration.ofMillis(500)),
            editors.following(duration))
        .protocols(Settings.protocol())
        .assertions(global().failedRequests().count().is(0L));
  }
}
