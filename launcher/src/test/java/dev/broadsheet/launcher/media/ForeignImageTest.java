package dev.broadsheet.launcher.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.launcher.support.OutsidePrograms;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.TestSite;
import io.vertx.core.json.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HEIC, AVIF and TIFF become what every browser shows. */
class ForeignImageTest {
  @AutoClose private static final TestSite SITE = TestSite.start();

  @TempDir Path folder;

  private static BufferedImage upright(int type) {
    return Pictures.stored(128, 64, 1, type);
  }

  private static void assertStoredAs(String type, byte[] upload) {
    JsonObject file = SITE.admin().upload("photo", upload).expect(201).json();
    BufferedImage served =
        Pictures.decode(SITE.anyone.get(file.getString("url")).expect(200).bytes());

    assertThat(file.getString("contentType")).isEqualTo(type);
    assertThat(List.of(served.getWidth(), served.getHeight())).containsExactly(128, 64);
    assertThat(Pictures.quarters(served))
        .isEqualTo(
            Pictures.quarters(
                upright(
                    type.equals("image/png")
                        ? BufferedImage.TYPE_INT_ARGB
                        : BufferedImage.TYPE_INT_RGB)));
    assertThat(SITE.admin().upload("again", upload).json().getString("id"))
        .isEqualTo(file.getString("id"));
  }

  private byte[] encoded(byte[] source, String sourceName, String program, String... arguments)
      throws IOException {
    Files.write(folder.resolve(sourceName), source);
    OutsidePrograms.run(
        folder,
        Map.of(),
        Stream.concat(
                Stream.of(OutsidePrograms.require(program).toString(), sourceName),
                Stream.of(arguments))
            .toArray(String[]::new));
    return Files.readAllBytes(folder.resolve(arguments[arguments.length - 1]));
  }

  @Test
  void aTiffNeedsNoOtherProgram() {
    assertStoredAs("image/jpeg", Pictures.encode(upright(BufferedImage.TYPE_INT_RGB), "tiff"));
    assertStoredAs("image/png", Pictures.encode(upright(BufferedImage.TYPE_INT_ARGB), "tiff"));
  }

  @Test
  void aPhonesPhotoIsUprightAndLosesItsPlace() throws IOException {
    byte[] heic = encoded(Pictures.photo(128, 64, 6), "in.jpg", "heif-enc", "-o", "out.heic");

    assertStoredAs("image/jpeg", heic);
    assertThat(SITE.anyone.get(SITE.admin().upload("photo", heic).json().getString("url")).body())
        .doesNotContain(Pictures.PLACE);
  }

  @Test
  void anAvifBecomesAJpeg() throws IOException {
    assertStoredAs(
        "image/jpeg",
        encoded(
            Pictures.encode(upright(BufferedImage.TYPE_INT_RGB), "png"),
            "in.png",
            "avifenc",
            "out.avif"));
  }

  @Test
  void aDamagedOneIsRefused() throws IOException {
    byte[] heic = encoded(Pictures.photo(256, 64, 1), "in.jpg", "heif-enc", "-o", "out.heic");

    assertThat(
            SITE.admin()
                .upload("cut.heic", Arrays.copyOf(heic, heic.length - 100))
                .expect(422)
                .body())
        .contains("could not be converted");
  }

  @Test
  void aRotatedAvifIsTurnedUpright() throws IOException {
    byte[] lying = Pictures.encode(Pictures.stored(128, 64, 6, BufferedImage.TYPE_INT_RGB), "png");

    assertStoredAs("image/jpeg", encoded(lying, "in.png", "avifenc", "--irot", "3", "out.avif"));
  }
}
