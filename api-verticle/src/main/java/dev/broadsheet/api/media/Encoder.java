package dev.broadsheet.api.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sksamuel.scrimage.webp.CWebpHandler;
import dev.broadsheet.shared.media.MediaType;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** Writes images, without any metadata. */
final class Encoder {
  private static final float JPEG_QUALITY = 0.84f;
  private static final int WEBP_QUALITY = 80;
  private static final int WEBP_EFFORT = 4;

  private Encoder() {}

  static Path write(BufferedImage image, MediaType type, Path file) throws IOException {
    if (type == MediaType.WEBP) {
      return Files.write(
          file,
          new CWebpHandler()
              .convert(raw(image), WEBP_EFFORT, WEBP_QUALITY, -1, false, false, false));
    }
    ImageWriter writer = ImageIO.getImageWritersByMIMEType(type.contentType()).next();
    try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      if (type == MediaType.JPG) {
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(JPEG_QUALITY);
        settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
      }
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
      return file;
    } finally {
      writer.dispose();
    }
  }

  /** In the PAM format, which cwebp reads and which costs no compression. */
  private static byte[] raw(BufferedImage image) {
    int width = image.getWidth();
    byte[] header =
        ("P7\nWIDTH "
                + width
                + "\nHEIGHT "
                + image.getHeight()
                + "\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n")
            .getBytes(UTF_8);
    ByteBuffer pam =
        ByteBuffer.allocate(header.length + width * image.getHeight() * Integer.BYTES).put(header);
    int[] row = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      for (int argb : image.getRGB(0, y, width, 1, row, 0, width)) {
        pam.putInt(Integer.rotateLeft(argb, Byte.SIZE));
      }
    }
    return pam.array();
  }
}
