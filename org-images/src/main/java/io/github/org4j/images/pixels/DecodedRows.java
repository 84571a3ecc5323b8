package io.github.org4j.images.pixels;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.util.Optional;

/** Reads any decoded image as rows of a {@link Bitmap}. */
final class DecodedRows {
  private final BufferedImage image;
  private final ColorModel model;
  private final int channels;

  /**
   * Whether samples are taken as they are. {@code getRGB} is slow for a picture with a profile, and
   * lightens a grey one, which it takes for linear.
   */
  private final boolean raw;

  DecodedRows(BufferedImage image, boolean keepAlpha) {
    this.image = image;
    this.model = image.getColorModel();
    int space = model.getColorSpace().getType();
    int transfer = model.getTransferType();
    this.raw =
        model instanceof ComponentColorModel
            && (space == ColorSpace.TYPE_RGB || space == ColorSpace.TYPE_GRAY)
            && (transfer == DataBuffer.TYPE_BYTE || transfer == DataBuffer.TYPE_USHORT)
            && image.getRaster().getNumBands() == model.getNumComponents();
    if (model.hasAlpha() && keepAlpha) {
      this.channels = Bitmap.RGBA;
    } else {
      this.channels = raw && space == ColorSpace.TYPE_GRAY ? Bitmap.GREY : Bitmap.RGB;
    }
  }

  int channels() {
    return channels;
  }

  /** The profile that the decoder attached and that the rows are still in. */
  Optional<byte[]> profile() {
    ColorSpace space = model.getColorSpace();
    boolean standard =
        space.isCS_sRGB() || space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY));
    return raw && !standard && space instanceof ICC_ColorSpace icc
        ? Optional.of(icc.getProfile().getData())
        : Optional.empty();
  }

  void feed(RowScaler scaler) {
    int width = image.getWidth();
    byte[] row = new byte[width * channels];
    int[] buffer = new int[width * image.getRaster().getNumBands()];
    if (raw && model.isAlphaPremultiplied()) {
      model.coerceData(image.getRaster(), false);
    }
    for (int y = 0; y < image.getHeight(); y++) {
      if (raw) {
        copySamples(image.getRaster().getPixels(0, y, width, 1, buffer), row);
      } else {
        unpack(image.getRGB(0, y, width, 1, buffer, 0, width), row);
      }
      scaler.accept(row);
    }
  }

  private void copySamples(int[] samples, byte[] row) {
    int bands = model.getNumComponents();
    for (int channel = 0; channel < channels; channel++) {
      int band = channel == 3 ? bands - 1 : Math.min(channel, model.getNumColorComponents() - 1);
      float toByte = 255f / ((1 << model.getComponentSize(band)) - 1);
      for (int from = band, to = channel; to < row.length; from += bands, to += channels) {
        row[to] = (byte) (int) (samples[from] * toByte + 0.5f);
      }
    }
  }

  private void unpack(int[] argb, byte[] row) {
    for (int x = 0, at = 0; at < row.length; x++, at += channels) {
      row[at] = (byte) (argb[x] >> 16);
      row[at + 1] = (byte) (argb[x] >> 8);
      row[at + 2] = (byte) argb[x];
      if (channels == Bitmap.RGBA) {
        row[at + 3] = (byte) (argb[x] >> 24);
      }
    }
  }
}
