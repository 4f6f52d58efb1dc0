package dev.broadsheet.launcher.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.Client;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.Reply;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.domain.access.Role;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.infra.net.Networks;
import io.vertx.core.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LinkDescriptionTest {
  @AutoClose
  private static final TestSite SITE =
      new TestSite(options -> options.privateNetworks = Networks.parse("127.0.0.1,::1"))
          .withAdmin();

  @AutoClose private final OtherSite other = new OtherSite();

  private static Reply describe(Client client, String url) {
    return client.post("/api/admin/links/describe", JsonObject.of("url", url));
  }

  private static JsonObject described(String url) {
    return describe(SITE.admin(), url).expect(200).json();
  }

  private String withThumbnail(String folder, int width, String more) {
    other.file(folder + "/thumb.jpg", "image/jpeg", Pictures.photo(width, 30, 1));
    return other.page(
        folder + "/", "<title>Plain</title><meta property=og:image content=thumb.jpg>" + more);
  }

  @Test
  void eachBookmarkKeepsItsOwnPictureInTheLibrary() {
    JsonObject first =
        described(
            other.redirect(
                "/short",
                withThumbnail(
                    "/a",
                    40,
                    "<meta property=og:title content='&lt;b> Pier'><meta name=description content='By the sea'>")));
    JsonObject second = described(withThumbnail("/b", 50, ""));
    other.close();

    assertThat(first.getMap())
        .containsAllEntriesOf(
            Map.of("title", "<b> Pier", "description", "By the sea", "publisher", other.host()));
    assertThat(second.getMap()).containsAllEntriesOf(Map.of("title", "Plain", "description", ""));
    assertThat(
            Stream.of(first, second)
                .map(
                    card ->
                        Pictures.decode(
                                SITE.anyone.get(card.getString("image")).expect(200).bytes())
                            .getWidth()))
        .containsExactly(40, 50);
    assertThat(other.asked).doesNotHaveDuplicates();
  }

  @Test
  void aBookmarkDoesWithoutAPictureThatIsMissingOrThatItsWriterMayNotUpload() {
    Client contributor = SITE.user("Kim", Role.CONTRIBUTOR);

    assertThat(
            described(other.page("/gone", "<meta property=og:image content=/no.jpg>"))
                .getString("image"))
        .isNull();
    assertThat(
            describe(contributor, withThumbnail("/c", 60, ""))
                .expect(200)
                .json()
                .getString("image"))
        .isNull();
    assertThat(other.asked).doesNotContain("/c/thumb.jpg");
  }

  @Test
  void ofAProvidersMarkupOnlyTheFramesAddressIsTaken() {
    JsonObject video = described(other.video("/watch"));

    assertThat(video.getString("title")).isEqualTo("The crossing");
    assertThat(video.getJsonObject("player"))
        .isEqualTo(JsonObject.of("url", other.url("/player"), "width", 400, "height", 200));
    assertThat(
            described(other.withOEmbed("/script", "<iframe src='javascript:x()'></iframe>"))
                .getValue("player"))
        .isNull();
    assertThat(
            SITE.admin()
                .post(
                    "/api/admin/links/describe",
                    JsonObject.of("url", other.url("/watch"), "bookmark", true))
                .json()
                .getValue("player"))
        .isNull();
  }

  @Test
  void aVideoOfYouTubeOrVimeoNeedsNoCall() {
    assertThat(
            described("https://youtu.be/abcdefghijk?t=1m5s")
                .getJsonObject("player")
                .getString("url"))
        .isEqualTo("https://www.youtube-nocookie.com/embed/abcdefghijk?start=65");
    assertThat(described("https://vimeo.com/123456").getJsonObject("player").getString("url"))
        .isEqualTo("https://player.vimeo.com/video/123456");
  }

  @Test
  void anyEncodingSizeOrKindOfFileGivesATitle() {
    byte[] latin =
        ("<title>Café</title>" + "<p>word".repeat(500_000)).getBytes(StandardCharsets.ISO_8859_1);

    assertThat(
            described(other.file("/long", "text/html; charset=iso-8859-1", latin))
                .getString("title"))
        .isEqualTo("Café");
    assertThat(
            described(other.file("/fares.pdf", "application/pdf", new byte[9])).getString("title"))
        .isEqualTo("fares.pdf");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    assertThat(
            describe(SITE.admin(), other.url("/nothing"))
                .expect(ErrorCode.VALIDATION_FAILED)
                .body())
        .contains("answered 404");
    assertThat(describe(SITE.admin(), other.redirect("/loop", "/loop")).expect(422).body())
        .contains("redirects more than");
    describe(SITE.admin(), "file:///etc/hostname").expect(ErrorCode.VALIDATION_FAILED);
  }

  @Test
  void aPrivateAddressIsNotCalledUnlessTheOperatorListedIt() {
    try (TestSite closed = TestSite.start()) {
      assertThat(describe(closed.admin(), other.page("/inside", "")).expect(422).body())
          .contains("private");
    }
    assertThat(other.asked).isEmpty();
  }
}
