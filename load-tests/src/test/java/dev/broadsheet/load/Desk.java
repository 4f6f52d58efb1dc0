package dev.broadsheet.load;

import static io.gatling.javaapi.core.CoreDsl.StringBody;
import static io.gatling.javaapi.core.CoreDsl.exec;
import static io.gatling.javaapi.core.CoreDsl.jsonPath;
import static io.gatling.javaapi.http.HttpDsl.http;
import static io.gatling.javaapi.http.HttpDsl.status;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.gatling.javaapi.core.ChainBuilder;
import io.gatling.javaapi.http.HttpRequestActionBuilder;
import java.util.UUID;

/**
 * An editor's steps on a post of their own. Each save puts a new {@code mark} in its title and its
 * body, by which a page shows which version it has.
 */
final class Desk {
  private static final String POSTS = "/api/admin/content/posts";

  private Desk() {}

  static ChainBuilder signIn() {
    String login =
        JsonNodeFactory.instance
            .objectNode()
            .put("email", variable("BROADSHEET_ADMIN_EMAIL"))
            .put("password", variable("BROADSHEET_ADMIN_PASSWORD"))
            .toString();
    return exec(http("Sign in")
            .post("/api/login")
            .body(StringBody(session -> login))
            .asJson()
            .check(status().is(200)))
        .exitHereIfFailed();
  }

  static ChainBuilder create() {
    return newMark()
        .exec(
            http("Create")
                .post(POSTS)
                .body(StringBody("{\"title\": \"Load test #{mark}\", \"body\": \"#{mark}\"}"))
                .asJson()
                .check(
                    status().is(201),
                    jsonPath("$.id").saveAs("id"),
                    jsonPath("$.version").saveAs("version")))
        .exitHereIfFailed();
  }

  static ChainBuilder edit() {
    String change =
        """
        {"version": #{version}, "title": "Load test #{mark}", "body": "#{mark}"}
        """;
    return newMark()
        .exec(
            http("Edit")
                .patch(POSTS + "/#{id}")
                .body(StringBody(change))
                .asJson()
                .check(status().is(200), jsonPath("$.version").saveAs("version")));
  }

  static HttpRequestActionBuilder publish() {
    return http("Publish")
        .post(POSTS + "/#{id}/publish")
        .body(StringBody("{}"))
        .asJson()
        .check(status().is(200), jsonPath("$.slug").saveAs("slug"));
  }

  static HttpRequestActionBuilder delete() {
    return http("Delete").delete(POSTS + "/#{id}").check(status().in(200, 204));
  }

  private static ChainBuilder newMark() {
    return exec(session -> session.set("mark", UUID.randomUUID().toString()));
  }

  private static String variable(String name) {
    String value = System.getenv(name);
    if (value == null) {
      throw new IllegalStateException("This simulation signs in, so it needs " + name + ".");
    }
    return value;
  }
}
