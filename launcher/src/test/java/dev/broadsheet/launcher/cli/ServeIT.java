package dev.broadsheet.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.launcher.support.Writer;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeIT {
  @TempDir Path folder;

  private ServerProcess serve(String... arguments) {
    return new ServerProcess(folder, ServerProcess.WITH_ADMIN, arguments);
  }

  @Test
  void afterKillNineTheNextStartHasEveryAcknowledgedWriteAndAStopLeavesNothingRunning() {
    String[] data = {"--data", "it's my data"};
    Client admin;
    List<String> acknowledged = new CopyOnWriteArrayList<>();
    try (ServerProcess first = serve(data)) {
      admin = first.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
      assertThat(first.output()).doesNotContain("setup");
      assertThat(serve(data).refusal())
          .startsWith("broadsheet: Another Broadsheet server is using the data folder");

      Writer writer = new Writer(admin);
      CompletableFuture<?> writing =
          CompletableFuture.runAsync(
              () ->
                  Stream.generate(() -> writer.publish(writer.draft("Story")).getString("url"))
                      .forEach(acknowledged::add));
      await().atMost(Duration.ofMinutes(1)).until(() -> acknowledged.size() >= 10);
      first.killOutright();
      await().until(writing::isCompletedExceptionally);
    }
    assertThat(ServerProcess.runningFrom(folder)).as("the services outlive the kill").isNotEmpty();

    try (ServerProcess second = serve(data)) {
      acknowledged.forEach(url -> second.client().get(url).expect(200));
      acknowledged.add(
          new Writer(admin.at(second.origin()))
              .publish(new Writer(admin.at(second.origin())).draft("Last"))
              .getString("url"));
      // As a power cut would: nothing gets to write a last word.
      second.killOutright();
      ServerProcess.runningFrom(folder).forEach(ProcessHandle::destroyForcibly);
    }

    try (ServerProcess third = serve(data)) {
      acknowledged.forEach(url -> third.client().get(url).expect(200));
      admin.at(third.origin()).get("/api/me").expect(200);
    }
    assertThat(ServerProcess.runningFrom(folder)).isEmpty();
  }

  @Test
  void aStopDuringTheFirstStartLeavesNothingRunningAndTheNextStartWorks() {
    try (ServerProcess interrupted = serve()) {
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> !ServerProcess.runningFrom(folder).isEmpty());
      assertThat(interrupted.output()).isEmpty();
    }
    assertThat(ServerProcess.runningFrom(folder)).isEmpty();
    try (ServerProcess next = serve()) {
      next.client().get("/api/health").expect(200);
    }
  }

  @Test
  void theLogIsJsonAndHoldsNoSecretEvenAtTheDebugLevel() {
    UnpackedPostgres.copyInto(folder.resolve("data"));

    ServerProcess server =
        new ServerProcess(
            folder,
            Map.of(
                "BROADSHEET_LOG_LEVEL",
                "debug,libraries=debug",
                "BROADSHEET_DATABSE_URL",
                "hunter2",
                "BROADSHEET_DRY_RUN",
                "true"));
    String token;
    Client admin;
    String requestId;
    try (server) {
      token = server.setupLink().replaceFirst(".*token=", "");
      requestId =
          server.client().get("/admin/setup?token=" + token).expect(200).header("X-Request-Id");
      server
          .client()
          .post(
              "/api/setup",
              JsonObject.of(
                  "token",
                  token,
                  "name",
                  "A",
                  "email",
                  TestSite.EMAIL,
                  "password",
                  TestSite.PASSWORD))
          .expect(201);
      server
          .client()
          .send("POST", "/api/login", "{\"password\": \"" + TestSite.PASSWORD + "\",}")
          .expect(400);
      admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
      new Writer(admin).draft(JsonObject.of("body", "words of the body"));
    }
    List<JsonObject> lines = server.log().lines().map(JsonObject::new).toList();
    assertThat(lines)
        .anySatisfy(
            line ->
                assertThat(line.getMap())
                    .containsAllEntriesOf(
                        Map.of(
                            "requestId",
                            requestId,
                            "category",
                            "http",
                            "level",
                            "debug",
                            "status",
                            200)));
    assertThat(lines.get(lines.size() - 1).getString("message")).isEqualTo("Stopped");
    assertThat(lines)
        .extracting(line -> line.getString("message"))
        .filteredOn(message -> message.contains("is no setting"))
        .containsExactly("The variable BROADSHEET_DATABSE_URL is no setting, and is ignored");
    String databasePassword =
        Unchecked.get(() -> Files.readString(folder.resolve("data/postgres/password")));
    assertThat(server.log())
        .doesNotContain(
            token,
            TestSite.PASSWORD,
            admin.session(),
            "words of the body",
            databasePassword,
            "hunter2");
  }

  @Test
  void anEmbeddedServiceThatDiesIsStartedAgain() {
    UnpackedPostgres.copyInto(folder.resolve("data"));

    try (ServerProcess server = serve()) {
      Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
      ServerProcess.runningFrom(folder).forEach(ProcessHandle::destroyForcibly);
      await()
          .atMost(Duration.ofMinutes(1))
          .until(
              () ->
                  server.log().contains("is started again")
                      && admin.get("/api/me").status() == 200);
    }
    assertThat(ServerProcess.runningFrom(folder)).isEmpty();
  }

  @Test
  void aTakenPortIsNamedBeforeAnythingStarts() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(serve("--api-port", String.valueOf(taken.getLocalPort())).refusal())
          .contains("port " + taken.getLocalPort(), "--api-port");
    }
    assertThat(folder.resolve("data/postgres")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --port=http | --port (BROADSHEET_PORT) must be a number from 0 to 65535
      BROADSHEET_API_PORT=70000 | --api-port (BROADSHEET_API_PORT) must be a number
      --public-url=example.com | --public-url (BROADSHEET_PUBLIC_URL) must be an address such as
      --public-url=https://example.com/blog | cannot live under a path
      --database-url=mysql://me:hunter2@localhost/db | must look like postgres://
      BROADSHEET_DATABASE_URL=postgres://me:${hunter2}@127.0.0.1:1/db | Cannot connect to PostgreSQL at 127.0.0.1:1/db
      BROADSHEET_DATABASE_URL= | --database-url (BROADSHEET_DATABASE_URL) must look like postgres://
      --databse-url=postgres://me:hunter2@localhost | Unknown option --databse-url
      --redis-url=redis://:hunter2@localhost/first | must have a database number
      --log-level=htp=debug | unknown category 'htp'
      --log-format=xml | --log-format
      --data=$(date)                                                  | cannot run from a path with $
          --data=/dev/null/data | as the data folder
      BROADSHEET_ADMIN_PASSWORD=hunter2 | BROADSHEET_ADMIN_PASSWORD must have 12 to 256 characters
      """)
  void aBadSettingGetsOneLine(String setting, String message) {
    String[] variable = setting.split("=", 2);
    ServerProcess server =
        setting.startsWith("--")
            ? serve(setting)
            : new ServerProcess(folder, Map.of(variable[0], variable[1]));
    assertThat(server.refusal())
        .startsWith("broadsheet: ")
        .contains(message)
        .doesNotContain("hunter2", "Exception");
    assertThat(ServerProcess.runningFrom(folder)).isEmpty();
  }
}
