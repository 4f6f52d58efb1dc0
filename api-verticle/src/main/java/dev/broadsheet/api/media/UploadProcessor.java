package dev.broadsheet.api.media;

import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.media.Size;
import dev.broadsheet.shared.domain.problem.Issues;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the files that readers get from the one that was uploaded. All of it blocks. */
final class UploadProcessor {
  private final long maxPixels;
  private final long memoryBytes;
  private final WebpCodec webp;

  /** The files to store, each under its key. */
  record Prepared(MediaStore.Facts facts, Map<MediaKey, Path> files) {}

  /** The memory is what one image may take. */
  UploadProcessor(long maxPixels, long memoryBytes, WebpCodec webp) {
    this.maxPixels = maxPixels;
    this.memoryBytes = memoryBytes;
    this.webp = webp;
  }

  /** Refuses what is of no known kind or has too many pixels, before anything is decoded. */
  MediaKey identify(Path file, String name) throws IOException {
    Optional<ForeignImage> foreign = ForeignImage.of(file);
    MediaType type =
        foreign.isPresent() ? foreign.get().storedAs() : FileSignatures.typeOf(file, name);
    if (type.kind() == MediaType.Kind.IMAGE && type != MediaType.SVG) {
      checkPixels(foreign.isPresent() ? foreign.get().size() : ImageDecoder.size(type, file));
    }
    return MediaKey.of(Sha256.hex(file), name, type);
  }

  private void checkPixels(Size size) {
    new Issues()
        .check(
            size.pixels() <= maxPixels,
            "file",
            Message.of("media.tooManyPixels", size.width(), size.height(), maxPixels))
        .refuseIfAny();
  }

  private Path inWebFormat(Path file) throws IOException {
    ForeignImage foreign = ForeignImage.of(file).orElse(null);
    return foreign == null
        ? file
        : foreign.convert(file, Resizer.samplingStep(foreign.size(), memoryBytes));
  }

  Prepared prepare(MediaKey key, Path file) throws IOException {
    return switch (key.type()) {
      case JPG, PNG, GIF, WEBP -> new Resizer(key, inWebFormat(file), memoryBytes, webp).prepare();
      case SVG -> asItIs(key, file, Svg.read(file).flatMap(Svg::size).orElse(null));
      case MP4, MOV, M4A -> {
        Mp4Location.erase(file);
        yield asItIs(key, file, null);
      }
      default -> asItIs(key, file, null);
    };
  }

  static Prepared asItIs(MediaKey key, Path file, @Nullable Size size) throws IOException {
    return new Prepared(
        new MediaStore.Facts(key, Files.size(file), size, List.of(), List.of()), Map.of(key, file));
  }
}
