package dev.broadsheet.launcher.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Small made-up files. Upright, a picture is red in its top left quarter and blue elsewhere. */
public final class Pictures {
  /** Stands where a camera writes the position. */
  public static final String PLACE = "GPSLatitude 51.5007N";

  private Pictures() {}

  /** As a sensor stores it, for an EXIF orientation. */
  public static BufferedImage stored(int width, int height, int orientation, int type) {
    boolean sideways = orientation > 4;
    BufferedImage image =
        new BufferedImage(sideways ? height : width, sideways ? width : height, type);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(new Color(0, 0, 255, image.getColorModel().hasAlpha() ? 0 : 255));
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    canvas.setColor(Color.RED);
    boolean right = Set.of(2, 3, 7, 8).contains(orientation);
    boolean bottom = Set.of(3, 4, 6, 7).contains(orientation);
    canvas.fillRect(
        right ? image.getWidth() / 2 : 0,
        bottom ? image.getHeight() / 2 : 0,
        image.getWidth() / 2,
        image.getHeight() / 2);
    return image;
  }

  public static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Unchecked.get(() -> ImageIO.write(image, format, out))).isTrue();
    return out.toByteArray();
  }

  /** A phone's photo of that upright size, with a position in its EXIF and after its end. */
  public static byte[] photo(int width, int height, int orientation) {
    Buffer plain =
        Buffer.buffer(
            encode(stored(width, height, orientation, BufferedImage.TYPE_3BYTE_BGR), "jpg"));
    Buffer exif =
        Buffer.buffer("Exif\0\0MM\0*")
            .appendInt(8)
            .appendShort((short) 1)
            .appendShort((short) 0x112)
            .appendShort((short) 3)
            .appendInt(1)
            .appendShort((short) orientation)
            .appendShort((short) 0)
            .appendInt(0)
            .appendString(PLACE);
    return Buffer.buffer()
        .appendUnsignedShort(0xFFD8)
        .appendUnsignedShort(0xFFE1)
        .appendUnsignedShort(exif.length() + 2)
        .appendBuffer(exif)
        .appendBuffer(plain.slice(2, plain.length()))
        .appendString(PLACE)
        .getBytes();
  }

  public static BufferedImage decode(Buffer bytes) {
    return Unchecked.get(() -> ImageIO.read(new ByteArrayInputStream(bytes.getBytes())));
  }

  /** The four quarters in reading order, each as R for red, B for blue or a space for clear. */
  public static String quarters(BufferedImage image) {
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                new Color(
                    image.getRGB(
                        image.getWidth() * (1 + i % 2 * 2) / 4,
                        image.getHeight() * (1 + i / 2 * 2) / 4),
                    true))
        .map(
            color ->
                color.getAlpha() < 20
                    ? " "
                    : color.getRed() > color.getBlue() + 80
                        ? "R"
                        : color.getBlue() > color.getRed() + 80 ? "B" : "?")
        .collect(joining());
  }

  public static Buffer box(String type, Buffer content) {
    return Buffer.buffer()
        .appendInt(content.length() + 8)
        .appendString(type, "ISO-8859-1")
        .appendBuffer(content);
  }

  /** The boxes of an MP4 file, around bytes that stand for its frames. */
  public static byte[] video(String frames) {
    return box("ftyp", Buffer.buffer("isom\0\0\0\0"))
        .appendBuffer(box("mdat", Buffer.buffer(frames)))
        .getBytes();
  }
}
