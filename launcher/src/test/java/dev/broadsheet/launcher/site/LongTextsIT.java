package dev.broadsheet.launcher.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.embedded.UnpackedPostgres;
import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.ServerProcess;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Unchecked;
import dev.broadsheet.launcher.support.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, in a small heap, with texts of the greatest length. */
class LongTextsIT {
  private static final int POSTS = 8;
  private static final int FLOOD = 60;

  @TempDir Path folder;

  @Test
  void feedsAndListsOfThemAreServedSideBySide() {
    Map<String, String> environment = new HashMap<>(ServerProcess.WITH_ADMIN);
    environment.put("JDK_JAVA_OPTIONS", "-Xmx256m");
    UnpackedPostgres.copyInto(folder.resolve("data"));
    try (ServerProcess server = new ServerProcess(folder, environment)) {
      Client admin = server.client().signIn(TestSite.EMAIL, TestSite.PASSWORD).unchecked();
      for (int i = 0; i < POSTS; i++) {
        String tenCharacters = i % 2 == 0 ? "港の潮が満ちてきた。" : "\"a\" & <b \"";
        new Writer(admin).published("Post " + i, tenCharacters.repeat(100_000), "tides");
      }
      List<String> addresses =
          List.of(
              "/feed.xml",
              "/tag/tides/feed.xml",
              "/api/content/posts?subset=full",
              "/api/content?subset=full&pageSize=100",
              "/api/admin/content/posts?subset=full&pageSize=100",
              "/post-0");
      assertThat(Unchecked.atOnce(addresses.size(), i -> admin.get(addresses.get(i)).status()))
          .containsOnly(200);
      assertThat(admin.get("/feed.xml").xml().select("item")).hasSize(POSTS);

      // The first is a bystander's, and the others are more than the site can serve at once.
      List<Integer> flood =
          Unchecked.atOnce(
              FLOOD,
              i ->
                  admin
                      .get(
                          i == 0
                              ? "/api/content?pageSize=3"
                              : "/api/content?subset=full&pageSize=" + (10 + i))
                      .status());
      assertThat(flood).startsWith(200).isSubsetOf(200, 503);
      assertThat(server.log()).doesNotContain("OutOfMemoryError", "PostgreSQL is unavailable");
    }
  }
}
