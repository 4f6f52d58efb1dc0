package dev.broadsheet.api.media;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import dev.broadsheet.api.media.VariantChoice.Candidate;
import dev.broadsheet.db.media.MediaStore;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.media.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Makes an image's public files: itself without metadata, and its variants. */
final class Resizer {
  /** Widest first: each variant is made from the one before. */
  private static final List<Integer> WIDTHS = List.of(Media.WIDEST, 1440, 960, 480);

  /** Enough for a camera's full frame. Of a larger image, only every n-th pixel is decoded. */
  private static final long MAX_DECODED_PIXELS = 50_000_000;

  /** The decoded image, and the copies that turning and scaling it take. */
  private static final int BYTES_PER_PIXEL = 14;

  /** Lossless WebP is slow, and does not make a file lighter by more than this factor. */
  private static final int BEST_LOSSLESS_GAIN = 4;

  private final MediaKey key;
  private final Path upload;
  private final long memoryBytes;
  private final WebpCodec webp;
  private final Map<Candidate, Path> variants = new LinkedHashMap<>();

  Resizer(MediaKey key, Path upload, long memoryBytes, WebpCodec webp) {
    this.key = key;
    this.upload = upload;
    this.memoryBytes = memoryBytes;
    this.webp = webp;
  }

  UploadProcessor.Prepared prepare() throws IOException {
    Path original = upload.resolveSibling("stripped");
    MetadataRemover metadata = MetadataRemover.strip(key.type(), upload, original);
    Size size = ImageDecoder.size(key.type(), original);
    Size canvas = metadata.canvasAround(size);
    if (metadata.animated || !canvas.equals(size)) {
      // A variant would be a still, or lack the margin.
      return UploadProcessor.asItIs(key, original, canvas);
    }

    BufferedImage image = decode(original, size, metadata);
    Orientation orientation = metadata.orientation();
    if (orientation != Orientation.TOP_LEFT) {
      image = ExifFilterUtils.getFilterForOrientation(orientation).apply(image);
    }
    // Otherwise the uploaded pixels are served untouched.
    if (orientation != Orientation.TOP_LEFT || metadata.cmyk) {
      Path upright = upload.resolveSibling("upright");
      original =
          key.type() == MediaType.WEBP
              ? webp.write(image, metadata.lossless, upright)
              : ImageEncoder.write(image, key.type(), upright);
      size = new Size(image.getWidth(), image.getHeight());
    }
    if (!metadata.colours.isConvertible()) {
      // A variant would have other colours.
      return UploadProcessor.asItIs(key, original, size);
    }

    Candidate whole = new Candidate(key, size.width(), Files.size(original));
    for (int width : widths(size, image.getWidth())) {
      image =
          width == image.getWidth()
              ? image
              : Thumbnails.of(image)
                  .forceSize(width, size.scaledTo(width).height())
                  .asBufferedImage();
      addVariants(image, whole, metadata.lossless);
    }
    return withLightVariants(whole, original, size);
  }

  private BufferedImage decode(Path file, Size size, MetadataRemover metadata) throws IOException {
    int step = samplingStep(size, memoryBytes);
    ColourMetadata colours = metadata.colours;
    return switch (key.type()) {
      case WEBP -> Colours.inSrgb(webp.read(file, step), colours);
      // The reader of JPEG applies a profile itself.
      case JPG ->
          colours.grey
              ? Colours.inSrgb(ImageDecoder.greyJpeg(file, step), colours)
              : Colours.inSrgb(ImageDecoder.pixels(file, step), new ColourMetadata());
      default -> Colours.inSrgb(ImageDecoder.pixels(file, step), colours);
    };
  }

  /** Every n-th row and column of an image of that size fit in the memory. */
  static int samplingStep(Size size, long memoryBytes) {
    double excess =
        (double) size.pixels() / Math.min(MAX_DECODED_PIXELS, memoryBytes / BYTES_PER_PIXEL);
    return (int) Math.ceil(Math.sqrt(excess));
  }

  private static List<Integer> widths(Size size, int decodedWidth) {
    return Stream.concat(Stream.of(Math.min(size.width(), Media.WIDEST)), WIDTHS.stream())
        .filter(width -> width <= decodedWidth)
        .distinct()
        .toList();
  }

  private void addVariants(BufferedImage image, Candidate whole, boolean lossless)
      throws IOException {
    int width = image.getWidth();
    long rivalBytes = whole.bytes();
    if (width < whole.width() && key.type() != MediaType.WEBP) {
      Path own = ImageEncoder.write(image, key.type(), upload.resolveSibling(width + "-own"));
      add(width, key.type(), own);
      rivalBytes = Math.min(rivalBytes, Files.size(own));
    }
    if (image.getHeight() <= WebpCodec.MAX_SIDE) {
      Path lightest = webp.write(image, false, upload.resolveSibling(width + "-lossy"));
      // Screenshots and drawings are often lighter without loss.
      if (lossless && Files.size(lightest) > rivalBytes / BEST_LOSSLESS_GAIN) {
        Path exact = webp.write(image, true, upload.resolveSibling(width + "-lossless"));
        lightest = Files.size(exact) <= Files.size(lightest) ? exact : lightest;
      }
      add(width, MediaType.WEBP, lightest);
    }
  }

  private void add(int width, MediaType type, Path file) throws IOException {
    variants.put(new Candidate(key.variant(width, type), width, Files.size(file)), file);
  }

  private UploadProcessor.Prepared withLightVariants(Candidate whole, Path original, Size size) {
    List<Candidate> kept = VariantChoice.worthOffering(whole, List.copyOf(variants.keySet()));
    Map<MediaKey, Path> files = new LinkedHashMap<>(Map.of(key, original));
    kept.forEach(variant -> files.put(variant.key(), variants.get(variant)));
    Map<Boolean, List<Integer>> widthsByWebp =
        kept.stream()
            .collect(
                partitioningBy(
                    variant -> variant.key().type() == MediaType.WEBP,
                    mapping(Candidate::width, toList())));
    return new UploadProcessor.Prepared(
        new MediaStore.Facts(
            key,
            whole.bytes(),
            size,
            requireNonNull(widthsByWebp.get(false)),
            requireNonNull(widthsByWebp.get(true))),
        files);
  }
}
