package dev.broadsheet.api.media;

import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.media.Media;
import dev.broadsheet.shared.media.MediaKey;
import dev.broadsheet.shared.media.MediaType;
import dev.broadsheet.shared.media.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Makes an image's public files: itself without metadata, and its variants. */
final class Resizer {
  /** Widest first: each variant is made from the one before. */
  private static final List<Integer> WIDTHS = List.of(Media.WIDEST, 1440, 960, 480);

  private static final int WEBP_MAX_SIDE = 16_383;

  /** Enough for a camera's full frame. Of a larger image, only every n-th pixel is decoded. */
  private static final long MAX_DECODED_PIXELS = 50_000_000;

  /** The decoded image, and the copies that turning and scaling it take. */
  private static final int BYTES_PER_PIXEL = 14;

  private final MediaKey key;
  private final Path upload;
  private final long memoryBytes;
  private final Map<MediaKey, Path> files = new LinkedHashMap<>();
  private final Deque<Integer> ownWidths = new ArrayDeque<>();
  private final Deque<Integer> webpWidths = new ArrayDeque<>();

  Resizer(MediaKey key, Path upload, long memoryBytes) {
    this.key = key;
    this.upload = upload;
    this.memoryBytes = memoryBytes;
  }

  Preparer.Prepared prepare() throws IOException {
    Path original = upload.resolveSibling("stripped");
    Metadata metadata = Metadata.strip(key.type(), upload, original);
    Size size = Decoder.size(original);
    if (metadata.animated) {
      // A variant would be a still.
      return Preparer.asItIs(key, original, size);
    }

    double excess =
        (double) size.pixels() / Math.min(MAX_DECODED_PIXELS, memoryBytes / BYTES_PER_PIXEL);
    BufferedImage image =
        Colours.inSrgb(
            Decoder.pixels(original, (int) Math.ceil(Math.sqrt(excess))), metadata.pngProfile());
    Orientation orientation = metadata.orientation();
    if (orientation != Orientation.TOP_LEFT) {
      image = ExifFilterUtils.getFilterForOrientation(orientation).apply(image);
    }
    // Otherwise the uploaded pixels are served untouched.
    if (orientation != Orientation.TOP_LEFT || metadata.cmyk) {
      original = Encoder.write(image, key.type(), upload.resolveSibling("upright"));
      size = new Size(image.getWidth(), image.getHeight());
    }
    files.put(key, original);

    List<Integer> widths = new ArrayList<>(WIDTHS);
    if (size.width() <= Media.WIDEST) {
      widths.add(0, size.width());
    }
    int widest = image.getWidth();
    for (int width : widths.stream().filter(width -> width <= widest).distinct().toList()) {
      image =
          width == image.getWidth()
              ? image
              : Thumbnails.of(image)
                  .forceSize(width, size.scaledTo(width).height())
                  .asBufferedImage();
      addVariants(image, width < size.width());
    }
    return new Preparer.Prepared(
        new MediaStore.Facts(
            key, Files.size(original), size, List.copyOf(ownWidths), List.copyOf(webpWidths)),
        files);
  }

  private void addVariants(BufferedImage image, boolean smaller) throws IOException {
    if (smaller && key.type() != MediaType.WEBP) {
      add(image, key.type(), ownWidths);
    }
    if (image.getHeight() <= WEBP_MAX_SIDE) {
      add(image, MediaType.WEBP, webpWidths);
    }
  }

  private void add(BufferedImage image, MediaType type, Deque<Integer> widths) throws IOException {
    files.put(
        key.variant(image.getWidth(), type),
        Encoder.write(image, type, upload.resolveSibling(image.getWidth() + type.extension())));
    widths.addFirst(image.getWidth());
  }
}
