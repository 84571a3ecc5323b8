package io.github.org4j.images.pixels;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/** Rows of interleaved bytes: grey, RGB, or RGB and alpha (not premultiplied). */
final class Bitmap {
  static final int GREY = 1;
  static final int RGB = 3;
  static final int RGBA = 4;

  final int width;
  final int height;
  final int channels;
  final byte[] samples;

  Bitmap(int width, int height, int channels) {
    this.width = width;
    this.height = height;
    this.channels = channels;
    this.samples = new byte[Math.toIntExact((long) width * height * channels)];
  }

  /** A view of the same samples. */
  WritableRaster raster() {
    DataBuffer buffer = new DataBufferByte(samples, samples.length);
    return Raster.createInterleavedRaster(
        buffer, width, height, width * channels, channels, bandOffsets(channels), null);
  }

  /** A view of the same samples. */
  BufferedImage image() {
    return new BufferedImage(colorModel(channels), raster(), false, null);
  }

  static int[] bandOffsets(int channels) {
    return Arrays.copyOf(new int[] {0, 1, 2, 3}, channels);
  }

  static ColorModel colorModel(int channels) {
    return new ComponentColorModel(
        ColorSpace.getInstance(channels == GREY ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
        channels == RGBA,
        false,
        channels == RGBA ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
        DataBuffer.TYPE_BYTE);
  }
}
