package io.github.org4j.images.format;

/**
 * What is known of a picture without decoding it.
 *
 * @param storedWidth the width before it is turned upright; 0 for an SVG
 * @param orientation as in Exif, from 1 to 8
 * @param encodeAs the format of a copy with new pixels
 * @param scalable false for what would suffer from being decoded: animations and drawings
 * @param copyable whether browsers show it rightly once it is stripped, without new pixels
 * @param streamed whether it is scaled row by row, as an RGB or grey JPEG is
 */
public record Header(
    ImageFormat format,
    int storedWidth,
    int storedHeight,
    int orientation,
    ImageFormat encodeAs,
    boolean scalable,
    boolean copyable,
    boolean streamed) {
  public static final Header SVG =
      new Header(ImageFormat.SVG, 0, 0, Orientation.UPRIGHT, ImageFormat.SVG, false, true, false);

  /** Whether rows become columns when it is turned upright. */
  public boolean sideways() {
    return orientation >= 5;
  }

  public int width() {
    return sideways() ? storedHeight : storedWidth;
  }

  public int height() {
    return sideways() ? storedWidth : storedHeight;
  }

  /** The upright height that keeps the proportions. */
  public int heightAt(int width) {
    return proportional(width, height(), width());
  }

  /** The upright width that keeps the proportions. */
  public int widthAt(int height) {
    return proportional(height, width(), height());
  }

  private static int proportional(int value, int numerator, int denominator) {
    return Math.max(1, (int) Math.rint((double) value * numerator / denominator + 1e-9));
  }

  public long pixels() {
    return (long) storedWidth * storedHeight;
  }
}
