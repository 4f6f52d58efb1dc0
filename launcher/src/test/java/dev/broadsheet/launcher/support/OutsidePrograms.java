package dev.broadsheet.launcher.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need, and that the build does not bring. */
public final class OutsidePrograms {
  private OutsidePrograms() {}

  /**
   * The first of the names that is on the PATH. Without one the test is skipped, or in CI fails.
   */
  public static Path require(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isPresent()) {
      return found.get();
    }
    String reason = names[0] + " is not on the PATH";
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(reason + ", and CI=true allows no test to be skipped");
    }
    System.err.println("SKIPPED: " + reason + ". Install it to run this test.");
    return Assumptions.abort(reason);
  }
}
