package dev.broadsheet.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.ServerProcess;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The script, in a copy of the layout that it expects. A stand-in for Maven records each build and
 * lays down the real jar.
 */
class StartScriptIT {
  @TempDir Path folder;

  @Test
  void itBuildsOnlyWhenTheJarIsMissingOrOutdatedFromAnyFolderAndThroughALink() throws Exception {
    OutsidePrograms.require("npm");
    Path root = folder.resolve("my checkout");
    Path source = Files.createDirectories(root.resolve("launcher/src/main")).resolve("Main.java");
    for (Path file :
        List.of(
            source,
            root.resolve("pom.xml"),
            root.resolve("launcher/pom.xml"),
            root.resolve("launcher/package.json"))) {
      Files.createFile(file);
    }
    Files.copy(
        Path.of("..", "broadsheet"),
        root.resolve("broadsheet"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("broadsheet"), Path.of("../my checkout/broadsheet"));
    Files.writeString(
        bin.resolve("mvn"),
        "#!/bin/sh\nmkdir -p launcher/target/quick && cp \"$REAL_JAR\" launcher/target/quick/\n");
    assertThat(bin.resolve("mvn").toFile().setExecutable(true)).isTrue();

    assertThat(version(bin)).contains("Building").containsPattern("Broadsheet \\d");
    assertThat(version(bin)).doesNotContain("Building").containsPattern("Broadsheet \\d");
    Files.setLastModifiedTime(
        root.resolve("launcher/target/broadsheet.jar"),
        FileTime.from(Instant.now().minusSeconds(60)));
    assertThat(version(bin)).contains("Building");
  }

  private String version(Path bin) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(bin.resolve("broadsheet").toString(), "--version")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("REAL_JAR", ServerProcess.JAR.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
