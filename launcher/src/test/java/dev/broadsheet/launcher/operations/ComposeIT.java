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
import dev.broadsheet.shared.json.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be checked of the containers without an engine to run them. */
class ComposeIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final List<String> REQUIRED =
      List.of("PUBLIC_URL", "POSTGRES_PASSWORD", "REDIS_PASSWORD", "GRAFANA_PASSWORD");

  @TempDir Path folder;

  private static OutsidePrograms.Ended config(List<String> set) {
    return OutsidePrograms.attempt(
        ROOT,
        set.stream().collect(toMap(name -> name, name -> "given")),
        OutsidePrograms.require("docker-compose").toString(),
        "--env-file",
        ".env.example",
        "config");
  }

  private static JsonNode services() throws IOException {
    OutsidePrograms.Ended config = config(REQUIRED);
    assertThat(config.exitCode()).as(config.output()).isZero();
    return new YAMLMapper().readTree(config.output()).get("services");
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
  void noSecretHasADefault() {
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
    assertThat(all("BROADSHEET_(\\w+)", compose + read("Dockerfile")))
        .allSatisfy(
            name ->
                assertThat(help)
                    .contains("--" + name.toLowerCase(Locale.ROOT).replace('_', '-') + "="));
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
                Wire.decode(
                    all("(?m)^" + keyword + " (\\[.*)", dockerfile).get(0).getBytes(UTF_8),
                    String[].class));
    Map<String, String> environment = new HashMap<>();
    services()
        .get("app")
        .get("environment")
        .properties()
        .forEach(variable -> environment.put(variable.getKey(), variable.getValue().asText()));
    all("(?m)^ENV (.+)", dockerfile)
        .forEach(
            variable ->
                environment.put(
                    variable.split("=", 2)[0], variable.split("=", 2)[1].replace("\"", "")));
    environment.putAll(ServerProcess.on(Backends.newDatabase(), Backends.redis()));
    environment.putAll(
        Map.of(
            "BROADSHEET_HOST",
            "127.0.0.1",
            "BROADSHEET_PUBLIC_URL",
            "https://example.com",
            "BROADSHEET_MANAGEMENT_PORT",
            "" + OutsidePrograms.freePort()));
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
