package dev.broadsheet.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A few seconds of the simulation that has the most parts, against the packaged jar. */
class SimulationIT {
  private static final String JAR = System.getProperty("broadsheet.jar");
  private static final String RUNNING = "Broadsheet is running at ";

  private final String password = UUID.randomUUID().toString();
  private final List<Process> started = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroy();
      if (!process.waitFor(1, MINUTES)) {
        process.destroyForcibly();
      }
    }
  }

  @Test
  void editorsPublishUnderLoadAndNoStalePageIsServed() throws Exception {
    run("-jar", JAR, "seed", "--posts=100");
    String url = serve();

    String output =
        run(
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            System.getProperty("no.version.check"),
            "-Durl=" + url,
            "-Dseconds=5",
            "-Drate=50",
            "--class-path=" + System.getProperty("java.class.path"),
            "io.gatling.app.Gatling",
            "--simulation",
            PublishingSimulation.class.getName(),
            "--results-folder",
            System.getProperty("reports"));

    assertThat(output).contains("> Post", "> Fresh page", "> Followed page", "index.html");
  }

  /** Gives the site's address. */
  private String serve() throws IOException {
    Path log = folder.resolve("serve.log");
    Process server =
        start(
            java(
                    "-jar",
                    JAR,
                    "serve",
                    "--port=0",
                    "--admin-port=0",
                    "--api-port=0",
                    "--management-port=0")
                .redirectError(log.toFile()));
    return assertTimeoutPreemptively(
        Duration.ofMinutes(3),
        () -> {
          Optional<String> line =
              server
                  .inputReader(UTF_8)
                  .lines()
                  .filter(text -> text.startsWith(RUNNING))
                  .findFirst();
          assertThat(line).as(Files.readString(log)).isPresent();
          return line.orElseThrow().substring(RUNNING.length());
        });
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    Path log = folder.resolve("run.log");
    Process process = start(java(arguments).redirectErrorStream(true).redirectOutput(log.toFile()));
    boolean succeeded = process.waitFor(3, MINUTES) && process.exitValue() == 0;
    String output = Files.readString(log);
    assertThat(succeeded).withFailMessage(() -> output).isTrue();
    return output;
  }

  private ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("BROADSHEET_"));
    builder.environment().put("BROADSHEET_ADMIN_EMAIL", "editor@example.com");
    builder.environment().put("BROADSHEET_ADMIN_PASSWORD", password);
    return builder;
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }
}
