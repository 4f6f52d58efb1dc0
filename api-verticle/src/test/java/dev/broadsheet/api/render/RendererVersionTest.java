package dev.broadsheet.api.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.api.math.MathSyntax;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.text.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stored HTML is rendered again only when the version goes up. */
class RendererVersionTest {
  /** A digest of what each version makes of the samples, from version 1. Never edit one. */
  private static final List<String> DIGESTS =
      List.of(
          "60e4f89a8ff150701e12ed46d48dffb751238d36d24f32c55b5913a0dca6cad7",
          "055b63af2d0ac22cdcdd1c793a2be7abc47798b26a6fb6c82886edc1f19ab4d2");

  private static final String FOLDER = MediaKey.PREFIX + "a".repeat(MediaKey.DIGEST_LENGTH) + "/";
  private static final Media PIER =
      new Media(
          new UUID(0, 1),
          "pier.jpg",
          MediaType.Kind.IMAGE,
          "image/jpeg",
          1000,
          FOLDER + "pier.jpg",
          1000,
          600,
          "The pier",
          "At <dawn>",
          List.of(
              new Media.Variant(FOLDER + "pier-480w.jpg", "image/jpeg", 480, 288),
              new Media.Variant(FOLDER + "pier-480w.webp", "image/webp", 480, 288)),
          Instant.EPOCH);

  private static String samples() throws IOException {
    try (InputStream in = RendererVersionTest.class.getResourceAsStream("/renderer-samples.txt")) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "").replace("PIER", PIER.url());
    }
  }

  private static String made(Format format, String text) {
    BodyRenderer.Indexed made =
        BodyRenderer.renderAndIndexNow(
            new RenderInput(format, text, List.of(PIER), false, MathSyntax.STANDARD), "", "");
    Rendering rendering = made.rendering();
    return String.join(
        "\n",
        rendering.html(),
        rendering.opening(),
        "" + rendering.readingMinutes(),
        made.index().plainText());
  }

  @Test
  void otherOutputNeedsAnotherVersion() throws IOException {
    String output =
        Stream.of(samples().split("\n=====\n"))
            .flatMap(
                text -> Stream.of(Format.MARKDOWN, Format.HTML).map(format -> made(format, text)))
            .collect(joining("\n"));

    assertThat(DIGESTS).as("One digest for each version").hasSize(BodyRenderer.VERSION);
    assertThat(Sha256.hex(output))
        .as("The output has changed. Raise BodyRenderer.VERSION, and add this digest to the list.")
        .isEqualTo(DIGESTS.get(BodyRenderer.VERSION - 1));
  }
}
