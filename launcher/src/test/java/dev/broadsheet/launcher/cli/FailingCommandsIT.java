package dev.broadsheet.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.launcher.support.Backends;
import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.ServerProcess;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command fails in silence, or blames the wrong thing. */
class FailingCommandsIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path folder;

  private static Map<String, String> newSite() {
    return ServerProcess.on(Backends.migratedDatabase(), Backends.redis());
  }

  @Test
  void aLackOfMemoryIsNamedEvenWithTheLogOff() throws IOException {
    Path template = Files.createDirectories(folder.resolve("site/theme")).resolve("huge.html");
    try (RandomAccessFile file = new RandomAccessFile(template.toFile(), "rw")) {
      file.setLength(100 << 20);
    }
    Map<String, String> environment = newSite();
    environment.put("JDK_JAVA_OPTIONS", "-Xmx96m");
    ServerProcess server = new ServerProcess(folder, environment, "--log-level=off");
    assertThat(server.exitCode()).isEqualTo(1);
    assertThat(server.log()).contains("broadsheet: Java ran out of memory", "-Xmx allows more");
  }

  @ParameterizedTest
  @CsvSource({
    "thread, Unexpected failure: java.lang.StackOverflowError: on purpose",
    "event loop, Unexpected failure: java.lang.IllegalStateException: on purpose"
  })
  void aFailureOnAnotherThreadEndsACommandThatWaitsForIt(String where, String line) {
    OutsidePrograms.Ended ended =
        OutsidePrograms.attempt(
            folder,
            newSite(),
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            WaitingCommand.class.getName(),
            where);
    assertThat(ended.exitCode()).isEqualTo(1);
    assertThat(ended.output()).contains("broadsheet: " + line);
  }

  /** No real command has such a fault. */
  static final class WaitingCommand {
    public static void main(String[] where) {
      UncaughtFailures.install(false);
      DataOptions data = new DataOptions();
      data.database = DatabaseUrl.parse(System.getenv("BROADSHEET_DATABASE_URL"));
      CommandContext.open(
          data,
          new LogOptions(),
          bench -> {
            if (where[0].equals("thread")) {
              new Thread(
                      () -> {
                        throw new StackOverflowError("on purpose");
                      })
                  .start();
            } else {
              bench
                  .vertx()
                  .runOnContext(
                      start -> {
                        throw new IllegalStateException("on purpose");
                      });
            }
            return new CompletableFuture<>().orTimeout(1, TimeUnit.MINUTES).join();
          });
    }
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    OutsidePrograms.Ended ended =
        OutsidePrograms.attempt(
            folder,
            Map.of(),
            "sh",
            "-c",
            "\"$0\" -jar \"$1\" --version > /dev/full",
            JAVA,
            ServerProcess.JAR.toString());
    assertThat(ended.exitCode()).isEqualTo(1);
    assertThat(ended.output()).contains("Cannot write to standard output");
  }

  @ParameterizedTest
  @CsvSource({
    "restore closed.zip, this user has no access to closed.zip",
    "restore closed/site.zip, this user has no access to closed/site.zip",
    "restore closed, closed is a folder",
    "export closed, this user has no access to closed",
    "backup new.zip --site=closed/site, this user has no access to closed/site",
    "collections validate --site=closed, this user has no access to closed/collections"
  })
  void aFileThatCannotBeReadIsNotCalledDamagedOrMissing(String command, String cause)
      throws IOException {
    Files.setPosixFilePermissions(Files.createFile(folder.resolve("closed.zip")), Set.of());
    Files.createDirectory(folder.resolve("closed"), PosixFilePermissions.asFileAttribute(Set.of()));
    assertThat(ServerProcess.unprivileged(folder, newSite(), command.split(" ")).refusal())
        .contains(cause);
  }
}
