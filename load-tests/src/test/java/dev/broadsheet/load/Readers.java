package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.constantUsersPerSec;
import static io.gatling.javaapi.core.CoreDsl.jsonPath;
import static io.gatling.javaapi.core.CoreDsl.percent;
import static io.gatling.javaapi.core.CoreDsl.rampUsersPerSec;
import static io.gatling.javaapi.core.CoreDsl.randomSwitch;
import static io.gatling.javaapi.core.CoreDsl.scenario;
import static io.gatling.javaapi.core.CoreDsl.substring;
import static io.gatling.javaapi.http.HttpDsl.http;
import static io.gatling.javaapi.http.HttpDsl.status;

import io.gatling.javaapi.core.ChainBuilder;
import io.gatling.javaapi.core.PopulationBuilder;
import io.gatling.javaapi.http.HttpRequestActionBuilder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/** Visitors who each open a connection and make a few requests, mostly for the newest posts. */
final class Readers {
  private static final int REQUESTS_A_VISIT = 5;

  private final Zipf<String> slugs;
  private final Zipf<String> tags;
  private final List<String> words;

  Readers(Catalogue catalogue) {
    this.slugs = new Zipf<>(catalogue.slugs());
    this.tags = new Zipf<>(catalogue.tags());
    this.words = catalogue.words();
  }

  /** They arrive however slow the server is, as real ones do. The first fifth is a ramp. */
  PopulationBuilder arriving(int requestsPerSecond, Duration duration) {
    double visits = (double) requestsPerSecond / REQUESTS_A_VISIT;
    // Gatling injects by the second, and never starts if a step is shorter.
    long ramp = Math.max(1, duration.toSeconds() / 5);
    return scenario("Readers")
        .repeat(REQUESTS_A_VISIT)
        .on(mix())
        .injectOpen(
            rampUsersPerSec(0).to(visits).during(ramp),
            constantUsersPerSec(visits).during(Math.max(1, duration.toSeconds() - ramp)));
  }

  private ChainBuilder mix() {
    return randomSwitch()
        .on(
            percent(65).then(page("Post", () -> "/" + slugs.next())),
            percent(10).then(page("Home", () -> "/")),
            percent(10).then(page("Tag", () -> "/tag/" + tags.next())),
            percent(5).then(api("API post", () -> "/api/content/posts/" + slugs.next(), "$.html")),
            percent(5).then(api("API list", () -> "/api/content/posts", "$.data[0].slug")),
            percent(5).then(page("Search", () -> "/search").queryParam("q", session -> word())));
  }

  private String word() {
    return words.get(ThreadLocalRandom.current().nextInt(words.size()));
  }

  private static HttpRequestActionBuilder page(String name, Supplier<String> path) {
    return http(name).get(session -> path.get()).check(status().is(200), substring("</html>"));
  }

  private static HttpRequestActionBuilder api(String name, Supplier<String> path, String field) {
    return http(name).get(session -> path.get()).check(status().is(200), jsonPath(field));
  }
}
