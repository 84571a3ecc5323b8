package io.github.org4j.images.pixels;

/** The weights of a three-lobed Lanczos filter that reduces one axis. */
final class Lanczos {
  private static final int LOBES = 3;

  /** For each target pixel, the first source pixel that counts. */
  final int[] first;

  /** For each target pixel, the weights of the source pixels from there on. They add up to 1. */
  final float[][] weights;

  Lanczos(int sourceSize, int targetSize) {
    first = new int[targetSize];
    weights = new float[targetSize][];
    double scale = (double) sourceSize / targetSize;
    double reach = sourceSize == targetSize ? 0.5 : LOBES * scale;
    for (int target = 0; target < targetSize; target++) {
      // Pixels are measured at their centres; otherwise the picture shifts by half a pixel.
      double centre = (target + 0.5) * scale;
      int from = Math.max(0, (int) (centre - reach + 0.5));
      int to = Math.min(sourceSize, (int) (centre + reach + 0.5));
      float[] row = new float[to - from];
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        double distance = (from + i + 0.5 - centre) / scale;
        row[i] = (float) (sinc(distance) * sinc(distance / LOBES));
        sum += row[i];
      }
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) (row[i] / sum);
      }
      first[target] = from;
      weights[target] = row;
    }
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  /** The source pixel after the last one that counts. */
  int end(int target) {
    return first[target] + weights[target].length;
  }
}
