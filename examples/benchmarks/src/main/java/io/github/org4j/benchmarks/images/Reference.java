package io.github.org4j.benchmarks.images;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;

/** A fully decoded picture under a three-lobed Lanczos filter, in doubles and never rounded. */
final class Reference {
  private static final int LOBES = 3;

  /** By channel, column and row. */
  private final double[][][] samples = new double[3][][];

  Reference(BufferedImage source, int width, int height) {
    Raster raster = source.getRaster();
    Filter across = new Filter(source.getWidth(), width);
    Filter down = new Filter(source.getHeight(), height);
    double[] row = new double[source.getWidth()];
    for (int channel = 0; channel < samples.length; channel++) {
      double[][] columns = new double[width][source.getHeight()];
      for (int y = 0; y < source.getHeight(); y++) {
        double[] narrow = across.apply(raster.getSamples(0, y, row.length, 1, channel, row));
        for (int x = 0; x < width; x++) {
          columns[x][y] = narrow[x];
        }
      }
      for (int x = 0; x < width; x++) {
        columns[x] = down.apply(columns[x]);
      }
      samples[channel] = columns;
    }
  }

  /** The peak signal-to-noise ratio of an RGB picture of this size. */
  double decibelsOf(BufferedImage scaled) {
    Raster raster = scaled.getRaster();
    double squares = 0;
    for (int channel = 0; channel < samples.length; channel++) {
      for (int x = 0; x < scaled.getWidth(); x++) {
        for (int y = 0; y < scaled.getHeight(); y++) {
          double right = Math.max(0, Math.min(255, samples[channel][x][y]));
          squares += Math.pow(raster.getSample(x, y, channel) - right, 2);
        }
      }
    }
    double mean = squares / samples.length / scaled.getWidth() / scaled.getHeight();
    return 10 * Math.log10(255 * 255 / mean);
  }

  private static final class Filter {
    private final int[] first;
    private final double[][] weights;

    Filter(int from, int to) {
      double scale = (double) from / to;
      first = new int[to];
      weights = new double[to][];
      for (int i = 0; i < to; i++) {
        first[i] = (int) Math.max(0, (i - LOBES) * scale);
        weights[i] = new double[(int) Math.min(from, (i + LOBES + 1) * scale) - first[i]];
        for (int k = 0; k < weights[i].length; k++) {
          weights[i][k] = lanczos((first[i] + k + 0.5) / scale - (i + 0.5));
        }
      }
    }

    double[] apply(double[] line) {
      double[] result = new double[first.length];
      for (int i = 0; i < result.length; i++) {
        double sum = 0;
        double total = 0;
        for (int k = 0; k < weights[i].length; k++) {
          sum += weights[i][k] * line[first[i] + k];
          total += weights[i][k];
        }
        result[i] = sum / total;
      }
      return result;
    }

    private static double lanczos(double x) {
      if (Math.abs(x) >= LOBES) {
        return 0;
      }
      double angle = Math.PI * x;
      return x == 0 ? 1 : LOBES * Math.sin(angle) * Math.sin(angle / LOBES) / (angle * angle);
    }
  }
}
