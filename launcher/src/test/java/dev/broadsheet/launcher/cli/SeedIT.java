package dev.broadsheet.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.support.ServerProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeedIT {
  @TempDir Path folder;

  @Test
  void seedingWorksWithOrWithoutAServerAndGivesTheSamePostsEachTime() {
    UnpackedPostgres.copyInto(folder.resolve("data"));
    ServerProcess.run(folder, Map.of(), "seed", "--posts", "30").success();
    try (ServerProcess server = new ServerProcess(folder, Map.of())) {
      assertThat(server.setupLink()).as("made-up authors are no account").contains("token=");
      List<String> first =
          server.client().get("/api/content?pageSize=100&subset=full").each("html");
      assertThat(first)
          .hasSize(30)
          .allSatisfy(html -> assertThat(html.split("\\s+")).hasSizeBetween(650, 950));

      ServerProcess.run(folder, Map.of(), "seed", "--posts", "230").success();
      await()
          .until(
              () ->
                  server
                          .client()
                          .get("/api/content")
                          .json()
                          .getJsonObject("pagination")
                          .getInteger("total")
                      == 230);
      assertThat(server.client().get("/api/content?pageSize=30&subset=full").each("html"))
          .isEqualTo(first);
      assertThat(
              server.client().get("/api/authors").each("count").stream()
                  .mapToInt(Integer::parseInt)
                  .sum())
          .isEqualTo(230);
    }
    assertThat(ServerProcess.runningFrom(folder)).isEmpty();
  }
}
