package dev.broadsheet.api.media;

import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.media.Size;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.infra.log.Log;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Reads images with ImageIO, and refuses those that it cannot. */
final class ImageDecoder {
  private interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  static {
    System.setProperty("java.awt.headless", "true");
    // Its cache would be in the temporary folder, which the system may clear.
    ImageIO.setUseCache(false);
  }

  private ImageDecoder() {}

  /** From the header alone, and as stored: not turned upright. */
  static Size size(MediaType type, Path file) throws IOException {
    return type == MediaType.WEBP ? checked(WebpCodec.size(file)) : size(file);
  }

  /** For a format that ImageIO reads. */
  static Size size(Path file) throws IOException {
    return checked(read(file, reader -> new Size(reader.getWidth(0), reader.getHeight(0))));
  }

  private static Size checked(Size size) {
    if (size.width() < 1 || size.height() < 1) {
      throw damaged();
    }
    return size;
  }

  /** With only every n-th row and column, so that the whole never has to fit in memory. */
  static BufferedImage pixels(Path file, int step) throws IOException {
    return read(file, reader -> reader.read(0, sampling(reader, step)));
  }

  static boolean hasAlpha(Path file) throws IOException {
    return read(file, reader -> reader.getRawImageType(0).getColorModel().hasAlpha());
  }

  /** The first page, in sRGB, and turned as its tag says. */
  static BufferedImage uprightTiff(Path file, int step) throws IOException {
    return read(
        file,
        reader -> {
          TIFFField tag =
              TIFFDirectory.createFromMetadata(reader.getImageMetadata(0))
                  .getTIFFField(BaselineTIFFTagSet.TAG_ORIENTATION);
          Orientation orientation = tag == null ? null : Orientation.typeOf(tag.getAsInt(0));
          BufferedImage image =
              Colours.inSrgb(reader.read(0, sampling(reader, step)), new ColourMetadata());
          return orientation == null || orientation == Orientation.TOP_LEFT
              ? image
              : ExifFilterUtils.getFilterForOrientation(orientation).apply(image);
        });
  }

  /** As {@link #pixels}, but as they are stored: the reader applies a grey profile wrongly. */
  static BufferedImage greyJpeg(Path file, int step) throws IOException {
    Raster samples = read(file, reader -> reader.readRaster(0, sampling(reader, step)));
    BufferedImage image =
        new BufferedImage(samples.getWidth(), samples.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
    image.setData(samples);
    return image;
  }

  private static ImageReadParam sampling(ImageReader reader, int step) {
    ImageReadParam some = reader.getDefaultReadParam();
    some.setSourceSubsampling(step, step, 0, 0);
    return some;
  }

  static Refusal damaged() {
    return Problem.invalidField("file", Message.of("media.damagedImage")).refusal();
  }

  private static <T> T read(Path file, Reading<T> reading) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        return reading.from(reader);
      } finally {
        reader.dispose();
      }
    } catch (FileNotFoundException unreadable) {
      throw unreadable;
    } catch (IOException | RuntimeException e) {
      // Decoders report a bad file with exceptions of every kind.
      Log.JOBS.logger().debug("An image cannot be read", e);
      throw damaged();
    }
  }
}
