package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.atOnceUsers;
import static io.gatling.javaapi.core.CoreDsl.exec;
import static io.gatling.javaapi.core.CoreDsl.scenario;
import static io.gatling.javaapi.core.CoreDsl.substring;
import static io.gatling.javaapi.http.HttpDsl.http;
import static io.gatling.javaapi.http.HttpDsl.status;

import io.gatling.javaapi.core.ChainBuilder;
import io.gatling.javaapi.core.PopulationBuilder;
import io.gatling.javaapi.core.Session;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Editors who publish again and again, and followers who keep reading the same posts, so that
 * renders race with writes. Once a publish has answered, nobody may get an older version.
 */
final class Editors {
  /** With more, their posts would not all fit on the front page, where they are looked for. */
  private static final int EDITORS = 4;

  private static final int FOLLOWERS = 8;

  /** For each slug, the mark that its last publish replaced. */
  private final Map<String, String> replaced = new ConcurrentHashMap<>();

  PopulationBuilder publishing(Duration duration, Duration pause) {
    return scenario("Editors")
        .exec(Desk.signIn(), Desk.create(), exec(Desk.publish()), fresh())
        .during(duration, "turn", false)
        .on(
            exec(session -> session.set("earlier", session.getString("mark"))),
            Desk.edit(),
            exec(Desk.publish()).exec(this::announce),
            fresh().pause(pause))
        .exec(
            Desk.delete(),
            http("Deleted page").get("/#{slug}").check(status().is(404)),
            http("Home without it")
                .get("/")
                .check(status().is(200), substring("#{mark}").notExists()))
        .injectOpen(atOnceUsers(EDITORS));
  }

  /** A post may be deleted under them at the end, so a 404 is no error. */
  PopulationBuilder following(Duration duration) {
    return scenario("Followers")
        .during(duration)
        .on(
            exec(this::choose)
                .doIf(session -> session.contains("slug"))
                .then(
                    http("Followed page")
                        .get("/#{slug}")
                        .check(status().in(200, 404), substring("Load test #{stale}").notExists()))
                .pause(Duration.ofMillis(20)))
        .injectOpen(atOnceUsers(FOLLOWERS));
  }

  private Session announce(Session session) {
    replaced.put(session.getString("slug"), session.getString("earlier"));
    return session;
  }

  private Session choose(Session session) {
    List<Map.Entry<String, String>> posts = List.copyOf(replaced.entrySet());
    if (posts.isEmpty()) {
      return session;
    }
    Map.Entry<String, String> post = posts.get(ThreadLocalRandom.current().nextInt(posts.size()));
    return session.set("slug", post.getKey()).set("stale", post.getValue());
  }

  private static ChainBuilder fresh() {
    return exec(
        fresh("Fresh page", "/#{slug}"),
        fresh("Fresh API post", "/api/content/posts/#{slug}"),
        fresh("Fresh home", "/"),
        fresh("Fresh API list", "/api/content/posts"),
        fresh("Fresh feed", "/feed.xml"));
  }

  /** The slug has the first mark in it for good, so the title is what tells. */
  private static ChainBuilder fresh(String name, String path) {
    return exec(http(name).get(path).check(status().is(200), substring("Load test #{mark}")));
  }
}
