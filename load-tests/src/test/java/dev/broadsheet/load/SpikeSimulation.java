package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.atOnceUsers;
import static io.gatling.javaapi.core.CoreDsl.global;
import static io.gatling.javaapi.core.CoreDsl.scenario;
import static io.gatling.javaapi.core.CoreDsl.substring;
import static io.gatling.javaapi.http.HttpDsl.header;
import static io.gatling.javaapi.http.HttpDsl.http;
import static io.gatling.javaapi.http.HttpDsl.status;

import io.gatling.javaapi.core.ScenarioBuilder;
import io.gatling.javaapi.core.Session;
import io.gatling.javaapi.core.Simulation;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A crowd arrives at once on a post that nobody has read. It may cause one render. */
public final class SpikeSimulation extends Simulation {
  private final AtomicInteger renders = new AtomicInteger();
  private volatile Map<String, Object> post = Map.of();

  public SpikeSimulation() {
    ScenarioBuilder publisher =
        scenario("Publisher")
            .exec(Desk.signIn(), Desk.create())
            .exec(Desk.publish())
            .exec(this::share);
    ScenarioBuilder crowd =
        scenario("Crowd")
            .exec(session -> session.setAll(post))
            .exec(
                http("Cold page")
                    .get("/#{slug}")
                    .check(
                        status().is(200),
                        substring("Load test #{mark}"),
                        header("Cache-Status").validate("one render", this::countRender)));
    ScenarioBuilder cleaner =
        scenario("Cleaner")
            .exec(session -> session.setAll(post))
            .exec(Desk.signIn())
            .exec(Desk.delete());

    setUp(
            publisher
                .injectOpen(atOnceUsers(1))
                .andThen(
                    crowd
                        .injectOpen(atOnceUsers(Settings.number("readers", 1000)))
                        .andThen(cleaner.injectOpen(atOnceUsers(1)))))
        .protocols(Settings.protocol())
        .assertions(global().failedRequests().count().is(0L));
  }

  private Session share(Session session) {
    if (!session.isFailed()) {
      post =
          Map.of("id", session.get("id"), "slug", session.get("slug"), "mark", session.get("mark"));
    }
    return session;
  }

  private String countRender(String cacheStatus, Session session) {
    boolean rendered = cacheStatus.contains("fwd=") && !cacheStatus.contains("collapsed");
    if (rendered && renders.incrementAndGet() > 1) {
      throw new IllegalStateException("The page was rendered again: " + cacheStatus);
    }
    return cacheStatus;
  }
}
