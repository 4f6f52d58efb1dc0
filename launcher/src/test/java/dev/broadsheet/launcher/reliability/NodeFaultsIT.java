package dev.broadsheet.launcher.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.db.Jdbc;
import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.server.Listeners;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.Certificate;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.Nginx;
import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nodes are killed, restarted and left without room. */
class NodeFaultsIT {
  @TempDir Path folder;

  private final List<ServerProcess> started = new ArrayList<>();

  @AfterEach
  void stop() {
    started.forEach(ServerProcess::signal);
    started.forEach(ServerProcess::exitCode);
    started.forEach(ServerProcess::close);
  }

  private static Listeners.Ports ports() {
    return new Listeners.Ports(
        OutsidePrograms.freePort(),
        OutsidePrograms.freePort(),
        OutsidePrograms.freePort(),
        OutsidePrograms.freePort());
  }

  private ServerProcess serve(
      Map<String, String> environment, Listeners.Ports ports, String... more) {
    Stream<String> flags =
        Stream.of(
            "--port=" + ports.site(),
            "--admin-port=" + ports.admin(),
            "--api-port=" + ports.api(),
            "--management-port=" + ports.management());
    ServerProcess server =
        new ServerProcess(
            folder, environment, Stream.concat(flags, Stream.of(more)).toArray(String[]::new));
    started.add(server);
    return server;
  }

  @Test
  void killedAgainAndAgainItLosesNothingAndStartsUnaided() {
    UnpackedPostgres.copyInto(folder.resolve("data"));

    Listeners.Ports ports = ports();
    ServerProcess server = serve(ServerProcess.WITH_ADMIN, ports);
    Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
    try (Traffic traffic = new Traffic(server.client(), admin, Duration.ZERO)) {
      for (int round = 0; round < 3; round++) {
        server.killOutright();
        if (round == 1) {
          // As in a power cut, its PostgreSQL and Redis go too.
          ServerProcess.runningFrom(folder).forEach(ProcessHandle::destroyForcibly);
        }
        server = serve(ServerProcess.WITH_ADMIN, ports);
        traffic.flows();
      }
      assertThat(traffic.end("`kill -9`, three times", admin))
          .matches(counts -> counts.lost() == 0 && counts.stale() == 0);
    }
  }

  @Test
  void aRollingRestartBehindNginxFailsNoReadAndSignsNobodyOut() {
    List<Listeners.Ports> ports = List.of(ports(), ports());
    try (Nginx nginx = new Nginx().start(ports)) {
      Map<String, String> environment =
          ServerProcess.on(Backends.migratedDatabase(), Backends.redis());
      environment.put("BROADSHEET_PUBLIC_URL", nginx.origin());
      List<ServerProcess> nodes = ports.stream().map(own -> serve(environment, own)).toList();
      nodes.forEach(ServerProcess::origin);
      Client anyone = new Client(nginx.origin());
      Client admin = anyone.signIn(TestSite.EMAIL, TestSite.PASSWORD);
      try (Traffic traffic = new Traffic(anyone, admin, Duration.ofSeconds(1))) {
        for (int i = 0; i < nodes.size(); i++) {
          nodes.get(i).close();
          admin.get("/admin").expect(200);
          serve(environment, ports.get(i)).origin();
        }
        traffic.flows();
        assertThat(traffic.end("Rolling restart of two nodes behind nginx", admin))
            .isEqualTo(new Traffic.Counts(0, 0, 0, 0));
      }
    }
  }

  @Test
  void aStoppingNodeSaysSoAndAnswersTheRequestsThatItHas() throws Exception {
    DatabaseUrl database = Backends.migratedDatabase();
    ServerProcess server =
        serve(ServerProcess.on(database, Backends.redis()), ports(), "--drain-delay=1s");
    Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
    Client management = server.at("managementPort");
    CompletableFuture<Reply> write;
    try (Jdbc holder = Jdbc.open(database)) {
      holder.beginExclusively();
      write =
          CompletableFuture.supplyAsync(
              () -> admin.post("/api/admin/content/posts", JsonObject.of("title", "Last words")));
      await()
          .until(
              () ->
                  !holder
                      .run("SELECT 1 FROM pg_locks WHERE NOT granted AND locktype = 'advisory'")
                      .isEmpty());
      server.signal();
      await().until(() -> management.get("/health/ready").body().contains("draining"));
      management.get("/health/ready").expect(503);
      await()
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> new Socket("localhost", server.port("port")).close())
                      .isInstanceOf(ConnectException.class));
    }
    assertThat(write.get().expect(201).json().getString("title")).isEqualTo("Last words");
  }

  @Test
  void inASplitClusterTheSiteServesWhatItHasWhileTheOnlyApiIsDead() {
    List<Integer> members = List.of(OutsidePrograms.freePort(), OutsidePrograms.freePort());
    Certificate certificate = Certificate.LOCALHOST;
    Map<String, String> common =
        Map.of(
            "BROADSHEET_PUBLIC_URL",
            "http://localhost",
            "BROADSHEET_CLUSTER_MEMBERS",
            "127.0.0.1:" + members.get(0) + ",127.0.0.1:" + members.get(1),
            "BROADSHEET_CLUSTER_BUS_PORT",
            "0",
            "BROADSHEET_CLUSTER_CERT",
            certificate.pem().toString(),
            "BROADSHEET_CLUSTER_KEY",
            certificate.key().toString(),
            "BROADSHEET_CLUSTER_CA",
            certificate.pem().toString());
    Map<String, String> withCredentials =
        ServerProcess.on(Backends.migratedDatabase(), Backends.redis());
    withCredentials.putAll(common);
    Listeners.Ports apiPorts = ports();
    int bus = OutsidePrograms.freePort();
    Supplier<ServerProcess> startApi =
        () ->
            serve(
                withCredentials,
                apiPorts,
                "--roles=api",
                "--cluster-port=" + members.get(0),
                "--cluster-bus-port=" + bus);
    ServerProcess api = startApi.get();
    ServerProcess pages =
        serve(common, ports(), "--roles=ssr,admin", "--cluster-port=" + members.get(1));
    Client admin = api.at("apiPort").signIn(TestSite.EMAIL, TestSite.PASSWORD);
    Client anyone = pages.at("port");
    Client management = pages.at("managementPort");
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> management.get("/health/ready").body().contains("\"ready\""));
    assertThat(
            anyone
                .with("Cookie", "sid=" + admin.session())
                .get("/admin/content/posts")
                .expect(200)
                .body())
        .contains("Admin");
    assertThat(folder.resolve("data/postgres")).doesNotExist();
    assertThatThrownBy(
            () -> {
              try (Socket stranger =
                  certificate.context().getSocketFactory().createSocket("localhost", bus)) {
                stranger.setSoTimeout(10_000);
                stranger.getInputStream().read();
              }
            })
        .as("the bus, for a client without a certificate")
        .isInstanceOf(SSLException.class);

    try (Traffic traffic = new Traffic(anyone, admin, Duration.ofSeconds(1))) {
      // It must have heard of the last write, or the page that it has is not the newest.
      traffic.pause();
      api.killOutright();
      traffic.resume();
      // A call that was sent to it before its death was known can only time out.
      assertThat(anyone.get("/search?q=anything").status()).isIn(503, 504);
      await()
          .atMost(Duration.ofSeconds(30))
          .until(() -> management.get("/health/ready").expect(200).body().contains("degraded"));
      startApi.get().origin();
      traffic.flows();
      anyone.get("/search?q=anything").expect(200);
      assertThat(traffic.end("The only API node killed", admin))
          .usingRecursiveComparison()
          .ignoringFields("failedLive")
          .isEqualTo(new Traffic.Counts(0, 0, 0, 0));
    }
  }

  @Test
  void aFullMediaStoreGivesAClearErrorAndKeepsNothingHalfWritten() throws IOException {
    Path media = Files.createDirectory(folder.resolve("media"));
    Map<String, String> environment =
        ServerProcess.on(Backends.migratedDatabase(), Backends.redis());
    environment.put("BROADSHEET_MEDIA_DIR", media.toString());
    // A disk of its own, of 1 MB, which only this process sees.
    ServerProcess server =
        ServerProcess.under(
            List.of(
                OutsidePrograms.require("unshare").toString(),
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                "mount -t tmpfs -o size=1m none media && exec \"$@\"",
                "sh"),
            folder,
            environment);
    started.add(server);
    Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
    try (Traffic traffic = new Traffic(server.client(), admin, Duration.ZERO)) {
      assertThat(
              admin
                  .upload("large.mp4", Pictures.video("x".repeat(2_000_000)))
                  .expect(ErrorCode.UNAVAILABLE)
                  .body())
          .contains("media store is full");
      assertThat(admin.get("/api/admin/media").each("name")).isEmpty();
      assertThat(
              PathUtils.countDirectory(Path.of("/proc/" + server.pid() + "/root" + media))
                  .getFileCounter()
                  .get())
          .isZero();
      admin.upload("small.mp4", Pictures.video("x".repeat(900_000))).expect(201);
      traffic.flows();
      assertThat(traffic.end("Media store full", admin)).isEqualTo(new Traffic.Counts(0, 0, 0, 0));
    }
  }
}
