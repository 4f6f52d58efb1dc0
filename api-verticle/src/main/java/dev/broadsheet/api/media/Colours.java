package dev.broadsheet.api.media;

import dev.broadsheet.shared.log.Log;
import java.awt.Graphics2D;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Set;

/**
 * Brings decoded pixels into plain sRGB, which is how browsers read a variant, since it has no
 * profile.
 */
final class Colours {
  private static final Set<Integer> PLAIN =
      Set.of(
          BufferedImage.TYPE_3BYTE_BGR,
          BufferedImage.TYPE_4BYTE_ABGR,
          BufferedImage.TYPE_INT_RGB,
          BufferedImage.TYPE_INT_ARGB);

  private Colours() {}

  /** The profile is one that the decoder has not applied, or empty. */
  static BufferedImage inSrgb(BufferedImage decoded, byte[] profile) {
    BufferedImage image = PLAIN.contains(decoded.getType()) ? decoded : plain(decoded);
    try {
      if (profile.length > 0) {
        convert(image, ICC_Profile.getInstance(profile));
      }
    } catch (IllegalArgumentException | CMMException unusable) {
      // Browsers ignore such a profile too.
      Log.JOBS.logger().debug("An image's colour profile cannot be used", unusable);
    }
    return image;
  }

  private static BufferedImage plain(BufferedImage decoded) {
    boolean alpha = decoded.getColorModel().hasAlpha();
    BufferedImage plain =
        new BufferedImage(
            decoded.getWidth(),
            decoded.getHeight(),
            alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    if (alpha && decoded.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      copyGrey(decoded.getRaster(), plain);
    } else {
      Graphics2D canvas = plain.createGraphics();
      canvas.drawImage(decoded, 0, 0, null);
      canvas.dispose();
    }
    return plain;
  }

  /** Java takes grey with alpha for linear light, and would brighten it. */
  private static void copyGrey(Raster grey, BufferedImage target) {
    int surplusBits = grey.getSampleModel().getSampleSize(0) - Byte.SIZE;
    for (int y = 0; y < grey.getHeight(); y++) {
      for (int x = 0; x < grey.getWidth(); x++) {
        target.setRGB(
            x,
            y,
            ((grey.getSample(x, y, 1) >> surplusBits) << 24)
                | ((grey.getSample(x, y, 0) >> surplusBits) * 0x010101));
      }
    }
  }

  /** A row at a time, so that it takes no second image, and leaves the alpha alone. */
  private static void convert(BufferedImage image, ICC_Profile profile) {
    if (profile.getColorSpaceType() != ColorSpace.TYPE_RGB) {
      return;
    }
    ColorConvertOp toSrgb =
        new ColorConvertOp(
            new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
    int width = image.getWidth();
    WritableRaster colours =
        image
            .getRaster()
            .createWritableChild(0, 0, width, image.getHeight(), 0, 0, new int[] {0, 1, 2});
    WritableRaster row = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, 1, 3, null);
    int[] samples = new int[width * 3];
    for (int y = 0; y < image.getHeight(); y++) {
      row.setPixels(0, 0, width, 1, colours.getPixels(0, y, width, 1, samples));
      colours.setPixels(0, y, width, 1, toSrgb.filter(row, row).getPixels(0, 0, width, 1, samples));
    }
  }
}
