package dev.broadsheet.launcher.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.Nginx;
import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.shared.domain.json.JsonFormat;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.embedded.core.ExecutableProvider;

/** What can be checked of the containers without an engine to run them. */
class ComposeIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final List<String> REQUIRED =
      List.of("PUBLIC_URL", "POSTGRES_PASSWORD", "REDIS_PASSWORD", "GRAFANA_PASSWORD");

  @TempDir Path folder;

  /** The file is copied, so that it finds this .env beside it. */
  private OutsidePrograms.Ended config(List<String> set, String... more) throws IOException {
    Path project = Files.createTempDirectory(folder, "project");
    Files.copy(ROOT.resolve("docker-compose.yml"), project.resolve("docker-compose.yml"));
    String settings = read(".env.example");
    for (String name : set) {
      settings = settings.replace("\n" + name + "=\n", "\n" + name + "=given\n");
    }
    Files.writeString(project.resolve(".env"), settings + String.join("\n", more) + "\n");
    return OutsidePrograms.attempt(
        project, Map.of(), OutsidePrograms.require("docker-compose").toString(), "config");
  }

  private JsonNode project(String... settings) throws IOException {
    OutsidePrograms.Ended config = config(REQUIRED, settings);
    assertThat(config.exitCode()).as(config.output()).isZero();
    return new YAMLMapper().readTree(config.output());
  }

  private JsonNode services(String... settings) throws IOException {
    return project(settings).get("services");
  }

  private static Map<String, String> environmentOf(JsonNode service) {
    return service.get("environment").properties().stream()
        .collect(toMap(Map.Entry::getKey, variable -> variable.getValue().asText()));
  }

  private static String read(String file) throws IOException {
    return Files.readString(ROOT.resolve(file));
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .distinct()
        .toList();
  }

  @Test
  void noSecretHasADefault() throws IOException {
    for (String missing : REQUIRED) {
      OutsidePrograms.Ended config =
          config(REQUIRED.stream().filter(name -> !name.equals(missing)).toList());
      assertThat(config.exitCode()).isNotZero();
      assertThat(config.output()).contains("Set " + missing + " in .env");
    }
  }

  @Test
  void onlyNginxIsOpenAndTheApplicationCanBeScaled() throws IOException {
    JsonNode services = services();
    assertThat(services.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("nginx", "app", "postgres", "redis", "prometheus", "grafana");
    services
        .properties()
        .forEach(
            service -> {
              assertThat(service.getValue().path("ports"))
                  .as(service.getKey())
                  .allMatch(
                      port ->
                          service.getKey().equals("nginx")
                              || port.toString().contains("127.0.0.1"));
              assertThat(service.getValue().has("healthcheck"))
                  .as(service.getKey())
                  .isEqualTo(!service.getKey().equals("app"));
            });
    assertThat(services.get("app").fieldNames())
        .toIterable()
        .doesNotContain("ports", "container_name");
    assertThat(all("(?m)^USER (\\S+)", read("Dockerfile"))).containsExactly("10001");
  }

  @Test
  void everyMountedFileAndEveryVariableExists() throws IOException {
    String compose = read("docker-compose.yml");
    assertThat(all("- \\./([^:]+):", compose))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(ROOT.resolve(file)).exists());
    assertThat(all("\\$\\{(\\w+)", compose))
        .containsExactlyInAnyOrderElementsOf(all("(?m)^(\\w+)=$", read(".env.example")));
    String help = ServerProcess.run(folder, Map.of(), "serve", "--help").success();
    assertThat(all("BROADSHEET_(\\w+)", compose + read("Dockerfile") + read(".env.example")))
        .allSatisfy(
            name ->
                assertThat(help)
                    .contains("--" + name.toLowerCase(Locale.ROOT).replace('_', '-') + "="));
  }

  @Test
  void nginxsNetworkAndEachOfItsPortsHaveIpv6() throws IOException {
    JsonNode project = project();
    String network = project.at("/services/nginx/networks").fieldNames().next();
    assertThat(project.get("networks").get(network).path("enable_ipv6").asBoolean()).isTrue();
    String nginx = read("nginx/nginx.conf");
    assertThat(all("listen \\[::]:(.*);", nginx))
        .hasSize(2)
        .isEqualTo(all("listen (\\d.*);", nginx));
  }

  /**
   * The script stands in for the image's, and does the two things that matter here: it sets umask
   * 077, and runs Redis as another user than root. It also keeps Redis on loopback.
   */
  @Test
  void redisStartsWithItsPasswordUnderTheImagesEntryScript() throws Exception {
    JsonNode service = services().get("redis");
    int port = OutsidePrograms.freePort();
    Path home = Files.createDirectory(folder.resolve("redis"));
    Path program = ExecutableProvider.newJarResourceProvider(folder.toFile()).get().toPath();
    Path entry =
        Files.writeString(
            folder.resolve("docker-entrypoint.sh"),
            """
            #!/bin/sh
            umask 077
            [ "$1" = redis-server ] || exec "$@"
            shift
            set -- "$PROGRAM" "$@" --bind 127.0.0.1 --port "$PORT"
            [ "$(id -u)" != 0 ] || set -- setpriv --reuid 999 --regid 999 --clear-groups "$@"
            exec "$@"
            """);
    for (Path path : List.of(folder, program, entry)) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
    List<String> command = new ArrayList<>(List.of(entry.toString()));
    service.get("command").forEach(part -> command.add(part.asText().replace("$$", "$")));
    Path log = folder.resolve("redis.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environmentOf(service));
    builder.environment().putAll(Map.of("PROGRAM", program.toString(), "PORT", "" + port));
    builder.environment().merge("PATH", folder.toString(), (path, own) -> own + ":" + path);
    Process redis = builder.start();
    try {
      await().until(() -> !redis.isAlive() || Files.readString(log).contains("Ready to accept"));
      assertThat(redis.isAlive()).as(Files.readString(log)).isTrue();
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        socket
            .getOutputStream()
            .write("PING\r\nAUTH given\r\nCONFIG GET appendonly\r\nQUIT\r\n".getBytes(UTF_8));
        assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
            .containsSubsequence("-NOAUTH", "+OK", "appendonly", "yes");
      }
    } finally {
      redis.destroy();
      redis.waitFor();
    }
  }

  @Test
  void nginxTakesComposesUpstreams() throws IOException {
    // Without what needs Docker's name server, and a newer nginx than Debian's.
    new Nginx()
        .check(
            read("nginx/upstreams.compose.conf")
                .replace(" resolve ", " ")
                .replace("server app:", "server 127.0.0.1:"));
  }

  @Test
  void theImagesOwnCommandsStartTheJarAndFindItHealthy() throws Exception {
    String dockerfile = read("Dockerfile");
    Function<String, List<String>> command =
        keyword ->
            List.of(
                JsonFormat.decode(
                    all("(?m)^" + keyword + " (\\[.*)", dockerfile).get(0).getBytes(UTF_8),
                    String[].class));
    Map<String, String> environment = new HashMap<>();
    all("(?m)^ENV (.+)", dockerfile)
        .forEach(
            variable ->
                environment.put(
                    variable.split("=", 2)[0], variable.split("=", 2)[1].replace("\"", "")));
    // Each of these has another value in the image or in the Compose file, or none.
    Map<String, String> settings = ServerProcess.on(Backends.migratedDatabase(), Backends.redis());
    settings.putAll(
        Map.of(
            "BROADSHEET_HOST", "127.0.0.1",
            "PUBLIC_URL", "https://example.com",
            "BROADSHEET_MANAGEMENT_PORT", "" + OutsidePrograms.freePort(),
            "JDK_JAVA_OPTIONS", "-Xmx300m -XX:TieredStopAtLevel=1"));
    String[] lines =
        settings.entrySet().stream()
            .map(setting -> setting.getKey() + "='" + setting.getValue() + "'")
            .toArray(String[]::new);
    environment.putAll(environmentOf(services(lines).get("app")));
    assertThat(environment).containsAllEntriesOf(settings).containsEntry("GRAFANA_PASSWORD", "");
    Files.createSymbolicLink(folder.resolve("broadsheet.jar"), ServerProcess.JAR);
    String[] healthCheck = command.apply(" +CMD").toArray(String[]::new);
    assertThat(OutsidePrograms.attempt(folder, environment, healthCheck).exitCode()).isNotZero();
    String start =
        String.join(" ", command.apply("ENTRYPOINT"))
            + " "
            + String.join(" ", command.apply("CMD"));
    try (ServerProcess app =
        ServerProcess.under(List.of("sh", "-c", "exec " + start), folder, environment)) {
      app.at("port").get("/").expect(200);
      assertThat(app.origin()).isEqualTo("https://example.com");
      assertThat(app.log()).contains("-Xmx300m").doesNotContain("is no setting");
      OutsidePrograms.run(folder, environment, healthCheck);
      await()
          .until(
              () ->
                  folder
                          .resolve("backups")
                          .toFile()
                          .list((parent, name) -> name.endsWith(".zip"))
                          .length
                      == 1);
    }
  }
}
