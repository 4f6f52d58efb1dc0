package dev.broadsheet.launcher.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.shared.domain.json.JsonFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dependency that is added or upgraded must leave the jar free to pass on under Apache-2.0. */
class LicencesIT {
  private static final String PERMISSIVE =
      "(?i).*(?:Apache|BSD|\\bMIT\\b|\\bISC\\b|Bouncy Castle).*";

  /** Their terms reach only their own files. NOTICE names each with the licence that is chosen. */
  private static final Map<String, String> CHOSEN =
      Map.of(
          "ch.qos.logback:",
          "EPL-2.0",
          ":juniversalchardet:",
          "Mozilla Public License",
          ":jaxb-api:",
          "CDDL");

  @AutoClose
  private final JarFile jar = Unchecked.get(() -> new JarFile(ServerProcess.JAR.toFile()));

  private String text(String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }

  private List<String> names() {
    return jar.stream().map(JarEntry::getName).toList();
  }

  @Test
  void theJarHasItsOwnLicenceAndKeepsThoseOfOthers() throws IOException {
    assertThat(text("META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("..", "LICENSE")));
    assertThat(text("META-INF/NOTICE")).isEqualTo(Files.readString(Path.of("..", "NOTICE")));
    assertThat(names()).noneMatch(name -> name.matches("META-INF/(?:LICENSE|NOTICE)\\..+"));
    for (String library : List.of("hazelcast", "jackson-core", "commons-io")) {
      assertThat(names())
          .anyMatch(name -> name.matches("META-INF/licenses/" + library + "-\\d.*/NOTICE.*"));
    }
  }

  @Test
  void everyLibraryAllowsIt() throws IOException {
    List<String> libraries =
        text("META-INF/licenses/libraries.txt")
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("("))
            .toList();
    assertThat(libraries).hasSizeGreaterThan(100).allMatch(LicencesIT::isAllowed);
  }

  /** A line begins with the licences to choose from, each in brackets. */
  private static boolean isAllowed(String line) {
    String licences = line.split("(?<=\\)) (?!\\()", 2)[0];
    return licences.matches(PERMISSIVE)
        || CHOSEN.entrySet().stream()
            .anyMatch(
                choice -> line.contains(choice.getKey()) && licences.contains(choice.getValue()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"admin-verticle", "api-verticle"})
  void everyNpmPackageAllowsItAndHasItsText(String module) throws IOException {
    List<String> texts =
        names().stream().filter(name -> name.startsWith("META-INF/licenses/npm/")).toList();
    assertThat(
            JsonFormat.MAPPER
                .readTree(Path.of("..", module, "package-lock.json").toFile())
                .path("packages")
                .properties())
        .filteredOn(each -> !each.getKey().isEmpty() && !each.getValue().has("dev"))
        .isNotEmpty()
        .allSatisfy(
            each -> {
              // The Open Font License reaches only the font.
              assertThat(each.getValue().path("license").asText())
                  .matches(each.getKey().contains("@fontsource/") ? "OFL-1.1" : PERMISSIVE)
                  .doesNotContain("GPL");
              assertThat(texts)
                  .anyMatch(
                      name ->
                          name.startsWith(
                              each.getKey().replaceFirst("^node_modules", "META-INF/licenses/npm")
                                  + "/"));
            });
  }
}
