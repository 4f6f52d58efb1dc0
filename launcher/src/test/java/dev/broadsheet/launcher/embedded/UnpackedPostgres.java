package dev.broadsheet.launcher.embedded;

import dev.broadsheet.launcher.support.Fork;
import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.Unchecked;
import java.nio.file.Path;
import java.util.Map;

/**
 * PostgreSQL's programs, unpacked once. That takes seconds, and copying them does not. Tests of a
 * first start do without.
 */
public final class UnpackedPostgres {
  private static final Path HOME = Path.of("target", "postgres-" + Fork.NUMBER).toAbsolutePath();

  private UnpackedPostgres() {}

  /** Gives the data folder, which then has the programs and no database. */
  public static synchronized Path copyInto(Path data) {
    Unchecked.run(
        () -> {
          new PostgresBinaries(HOME).unpack();
          try (DataFolder folder = DataFolder.open(data, false)) {
            OutsidePrograms.run(
                HOME,
                Map.of(),
                "cp",
                "-Rp",
                "programs",
                folder.privateFolder("postgres").toString());
          }
        });
    return data;
  }
}
