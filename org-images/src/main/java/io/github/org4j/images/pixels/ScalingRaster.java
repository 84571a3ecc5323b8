package io.github.org4j.images.pixels;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/**
 * A destination for the JDK's JPEG reader that has no pixels of its own. The reader delivers each
 * row through {@code setRect}, from where it goes straight to the scaler.
 */
final class ScalingRaster extends WritableRaster {
  private final RowScaler scaler;
  private final int[] bandOffsets;
  private int passesLeft;

  /** A progressive JPEG is delivered once per scan, and only the last pass counts. */
  ScalingRaster(int width, int height, int channels, int passes, RowScaler scaler) {
    super(
        new PixelInterleavedSampleModel(
            DataBuffer.TYPE_BYTE,
            width,
            height,
            channels,
            width * channels,
            Bitmap.bandOffsets(channels)),
        new DataBufferByte(channels),
        new Point());
    this.scaler = scaler;
    this.bandOffsets = Bitmap.bandOffsets(channels);
    this.passesLeft = passes;
  }

  BufferedImage asImage() {
    return new BufferedImage(Bitmap.colorModel(numBands), this, false, null);
  }

  @Override
  public void setRect(int x, int y, Raster row) {
    if (y == 0) {
      passesLeft--;
    }
    if (passesLeft == 0) {
      scaler.accept(samplesOf(row));
    }
  }

  private byte[] samplesOf(Raster row) {
    if (row.getDataBuffer() instanceof DataBufferByte buffer
        && row.getSampleModel() instanceof PixelInterleavedSampleModel layout
        && layout.getPixelStride() == numBands
        && Arrays.equals(layout.getBandOffsets(), bandOffsets)) {
      return buffer.getData();
    }
    return (byte[]) row.getDataElements(row.getMinX(), row.getMinY(), width, 1, null);
  }
}
