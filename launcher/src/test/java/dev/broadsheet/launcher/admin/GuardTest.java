package dev.broadsheet.launcher.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.launcher.support.Writer;
import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
  @AutoClose private static final TestSite SITE = TestSite.start();

  @Test
  void everyPageSendsAStrangerToTheLoginAndShowsNothing() {
    String entry = Writer.path(SITE.writer().draft("A secret")).substring("/api".length());
    for (String path :
        List.of("/admin", "/admin/content/posts?page=2", "/admin/content/pages/new", entry)) {
      Reply reply = SITE.anyone.with("Cookie", "sid=made-up").get(path).expect(302);
      assertThat(reply.body()).isEmpty();
      assertThat(
              SITE.anyone
                  .get(reply.header("Location"))
                  .expect(200)
                  .html()
                  .select("form")
                  .attr("data-then"))
          .isEqualTo(path);
    }
    Reply list = SITE.admin().get("/admin/content/posts").expect(200);
    assertThat(list.html().text()).contains("A secret", "Draft");
    assertThat(list.header("Cache-Control")).isEqualTo("no-store");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://other.example",
        "//other.example",
        "/\\other.example",
        "/admin/..//other.example",
        "javascript:alert(1)",
        "/admin\r\nX: y"
      })
  void theLoginReturnsOnlyToTheAdmin(String next) {
    assertThat(
            SITE.admin()
                .get("/admin/login?next=" + URLEncoder.encode(next, UTF_8))
                .expect(302)
                .header("Location"))
        .isEqualTo("/admin");
  }

  @Test
  void anUnknownEntryOrTypeIsNotFound() {
    List.of(
            "/admin/content/recipes",
            "/admin/content/posts/7",
            "/admin/content/posts/" + UUID.randomUUID())
        .forEach(path -> SITE.admin().get(path).expect(404));
  }
}
