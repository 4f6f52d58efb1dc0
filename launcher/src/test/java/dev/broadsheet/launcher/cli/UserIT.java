package dev.broadsheet.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserIT {
  @TempDir Path folder;

  @Test
  void theShellMakesAUserAndResetsAPasswordWhileTheServerRuns() {
    UnpackedPostgres.copyInto(folder.resolve("data"));

    ServerProcess.run(
            folder,
            Map.of("BROADSHEET_PASSWORD", TestSite.PASSWORD),
            "user",
            "create",
            "--email",
            TestSite.EMAIL,
            "--name",
            "Owner")
        .success();
    try (ServerProcess server = new ServerProcess(folder, Map.of())) {
      Client old = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD);
      String[] reset = {"user", "reset-password", "--email", TestSite.EMAIL};
      assertThat(
              ServerProcess.run(folder, Map.of("BROADSHEET_PASSWORD", "password1234"), reset)
                  .refusal())
          .contains("too easy to guess");
      ServerProcess.run(folder, Map.of("BROADSHEET_PASSWORD", "seven gulls on a wet roof"), reset)
          .success();
      old.get("/api/me").expect(401);
      server
          .client()
          .signIn(TestSite.EMAIL, "seven gulls on a wet roof")
          .get("/api/admin/users")
          .expect(200);
    }
  }
}
