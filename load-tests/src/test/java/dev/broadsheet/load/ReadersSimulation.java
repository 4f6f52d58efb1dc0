package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.global;

import io.gatling.javaapi.core.Simulation;

/** Readers of pages, the API and search. */
public final class ReadersSimulation extends Simulation {
  public ReadersSimulation() {
    setUp(
            new Readers(Catalogue.read())
                .arriving(Settings.number("rate", 500), Settings.duration(60)))
        .protocols(Settings.protocol())
        .assertions(global().failedRequests().count().is(0L));
  }
}
