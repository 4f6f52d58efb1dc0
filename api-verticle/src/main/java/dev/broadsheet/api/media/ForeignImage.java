package dev.broadsheet.api.media;

import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.media.Size;
import dev.broadsheet.shared.domain.problem.ErrorCode;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An image in a format that not every browser shows: HEIC, AVIF or TIFF. It is stored as a JPEG, or
 * as a PNG if it has transparent parts. All of it blocks.
 *
 * @param size from the header, so that a huge one can be refused before it is decoded
 * @param turned whether its header says to turn or mirror it
 */
record ForeignImage(Format format, Size size, boolean transparent, boolean turned) {
  private static final int HEAD_BYTES = 256 * 1024;
  private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
  private static final String JPEG_QUALITY = "90";

  /** The boxes that give an image's size and name a plane of transparency. */
  private static final Pattern SIZE_BOX =
      Pattern.compile("\\x00\\x00\\x00\\x14ispe\\x00{4}(.{8})", Pattern.DOTALL);

  private static final Pattern ALPHA_BOX =
      Pattern.compile(
          "auxC\\x00{4}urn:mpeg:(?:hevc:2015:auxid:1|mpegB:cicp:systems:auxiliary:alpha)");

  private static final Pattern TURN_BOX =
      Pattern.compile("\\x00\\x00\\x00\\x09(?:irot[\\x01-\\x03]|imir)");

  enum Format {
    AVIF(
        "....ftyp(?:avi[fs]|m[is]f1.{4,28}avi[fs])",
        "libavif-bin",
        "avifdec",
        "heif-dec",
        "heif-convert"),
    HEIC("....ftyp(?:hei[cxms]|hev[cxms]|m[is]f1)", "libheif-examples", "heif-dec", "heif-convert"),
    /** Not Canon's raw files, which begin alike. */
    TIFF("II\\*\\x00(?!....CR)|MM\\x00\\*", "");

    private final String signature;
    private final String debianPackage;
    private final String programs;

    Format(String signature, String debianPackage, String... programs) {
      this.signature = signature;
      this.debianPackage = debianPackage;
      this.programs = String.join(" ", programs);
    }
  }

  static Optional<ForeignImage> of(Path file) throws IOException {
    String head = FileSignatures.head(file, HEAD_BYTES);
    for (Format format : Format.values()) {
      if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(head).lookingAt()) {
        return format == Format.TIFF
            ? Optional.of(
                new ForeignImage(
                    format, ImageDecoder.size(file), ImageDecoder.hasAlpha(file), false))
            : largestSize(head)
                .map(
                    size ->
                        new ForeignImage(
                            format,
                            size,
                            ALPHA_BOX.matcher(head).find(),
                            TURN_BOX.matcher(head).find()));
      }
    }
    return Optional.empty();
  }

  /** A file also has sizes for its tiles and thumbnails. */
  private static Optional<Size> largestSize(String head) {
    return SIZE_BOX
        .matcher(head)
        .results()
        .map(box -> ByteBuffer.wrap(box.group(1).getBytes(StandardCharsets.ISO_8859_1)))
        .map(
            bytes ->
                new Size(bytes.getInt() & Integer.MAX_VALUE, bytes.getInt() & Integer.MAX_VALUE))
        .max(Comparator.comparingLong(Size::pixels));
  }

  MediaType storedAs() {
    return transparent ? MediaType.PNG : MediaType.JPG;
  }

  /**
   * Gives the converted file, beside the given one. Of a TIFF, only every n-th pixel may be read.
   */
  Path convert(Path file, int step) throws IOException {
    Path folder = Files.createDirectories(file.resolveSibling("converted"));
    Path target = folder.resolve("image." + storedAs().extension());
    if (format == Format.TIFF) {
      return ImageEncoder.write(ImageDecoder.uprightTiff(file, step), storedAs(), target);
    }
    Path source =
        Files.copy(file, file.resolveSibling("source." + format.name().toLowerCase(Locale.ROOT)));
    run(source, target);
    // A file with several images gives numbered ones.
    Path first = folder.resolve("image-1." + storedAs().extension());
    return Stream.of(target, first)
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(ImageDecoder::damaged);
  }

  private void run(Path source, Path target) throws IOException {
    // Older versions of avifdec would leave it lying on its side.
    Format needs = turned ? Format.HEIC : format;
    for (String program : needs.programs.split(" ", -1)) {
      Optional<Process> started = start(program, source, target);
      if (started.isPresent()) {
        await(started.get());
        return;
      }
    }
    throw Problem.of(
            ErrorCode.UNSUPPORTED_MEDIA_TYPE,
            Message.of("media.converterMissing", format, needs.debianPackage))
        .refusal();
  }

  private static Optional<Process> start(String program, Path source, Path target) {
    try {
      return Optional.of(
          new ProcessBuilder(program, "-q", JPEG_QUALITY, source.toString(), target.toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  private void await(Process process) throws IOException {
    try {
      if (!process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw Problem.invalidField("file", Message.of("media.notConverted", format)).refusal();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Converting an image was interrupted");
    } finally {
      process.destroyForcibly();
    }
  }
}
