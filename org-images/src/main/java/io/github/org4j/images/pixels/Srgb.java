package io.github.org4j.images.pixels;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;

/** Converts pixels to sRGB, which is what browsers assume of a picture without a profile. */
final class Srgb {
  private static final int PROBE_LEVELS = 6;

  private Srgb() {}

  /** Works in place. A profile that is broken or doesn't fit is ignored, as browsers do. */
  static void convert(Bitmap bitmap, byte[] profileData) {
    if (profileData.length == 0) {
      return;
    }
    try {
      ICC_Profile profile = ICC_Profile.getInstance(profileData);
      ICC_Profile[] path = {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
      ColorConvertOp conversion = new ColorConvertOp(path, null);
      if (bitmap.channels == Bitmap.GREY) {
        convertGrey(bitmap, conversion);
      } else if (profile.getColorSpaceType() == ColorSpace.TYPE_RGB && changesColours(conversion)) {
        convertColour(bitmap, conversion);
      }
    } catch (IllegalArgumentException | CMMException | ProfileDataException unusableProfile) {
      // The pixels are shown as they are.
    }
  }

  /** Most embedded profiles are sRGB under some name. */
  private static boolean changesColours(ColorConvertOp conversion) {
    Bitmap probe = new Bitmap(PROBE_LEVELS * PROBE_LEVELS * PROBE_LEVELS, 1, Bitmap.RGB);
    for (int i = 0; i < probe.samples.length; i++) {
      int level = i / 3 / (int) Math.pow(PROBE_LEVELS, i % 3) % PROBE_LEVELS;
      probe.samples[i] = (byte) (level * 255 / (PROBE_LEVELS - 1));
    }
    byte[] converted = apply(conversion, probe);
    for (int i = 0; i < converted.length; i++) {
      if (Math.abs((converted[i] & 0xFF) - (probe.samples[i] & 0xFF)) > 2) {
        return true;
      }
    }
    return false;
  }

  private static void convertGrey(Bitmap bitmap, ColorConvertOp conversion) {
    Bitmap ramp = new Bitmap(256, 1, Bitmap.GREY);
    for (int i = 0; i < 256; i++) {
      ramp.samples[i] = (byte) i;
    }
    byte[] levels = apply(conversion, ramp);
    for (int i = 0; i < bitmap.samples.length; i++) {
      bitmap.samples[i] = levels[(bitmap.samples[i] & 0xFF) * 3 + 1];
    }
  }

  private static void convertColour(Bitmap bitmap, ColorConvertOp conversion) {
    Bitmap row = new Bitmap(bitmap.width, 1, Bitmap.RGB);
    int stride = bitmap.width * bitmap.channels;
    for (int start = 0; start < bitmap.samples.length; start += stride) {
      copy(bitmap.samples, start, bitmap.channels, row.samples, 0, 3, bitmap.width);
      copy(apply(conversion, row), 0, 3, bitmap.samples, start, bitmap.channels, bitmap.width);
    }
  }

  private static void copy(
      byte[] source, int from, int fromStep, byte[] target, int to, int toStep, int pixels) {
    for (int i = 0; i < pixels; i++) {
      for (int colour = 0; colour < 3; colour++) {
        target[to + i * toStep + colour] = source[from + i * fromStep + colour];
      }
    }
  }

  private static byte[] apply(ColorConvertOp conversion, Bitmap row) {
    Bitmap converted = new Bitmap(row.width, 1, Bitmap.RGB);
    conversion.filter(row.raster(), converted.raster());
    return converted.samples;
  }
}
