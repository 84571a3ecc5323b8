package io.github.org4j.images.pixels;

import io.github.org4j.images.format.Header;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Reduces a picture as its rows arrive, and turns it upright, without ever holding the original.
 *
 * <p>Each source row is added to the six or seven target rows that it touches. That is a loop which
 * the JIT vectorises, so the costlier horizontal filter runs only once per target row.
 */
final class RowScaler {
  private final int channels;
  private final int orientation;
  private final int sourceHeight;
  private final Lanczos across;
  private final Lanczos down;
  private final Bitmap target;
  private final float[] source;

  /** The sums of the target rows from {@code finishedRows} on. */
  private final Deque<float[]> open = new ArrayDeque<>();

  private final Deque<float[]> spare = new ArrayDeque<>();
  private int finishedRows;
  private int nextRow;

  /** {@code width} is that of the upright result. */
  RowScaler(Header header, int channels, int width) {
    int height = header.heightAt(width);
    this.channels = channels;
    this.orientation = header.orientation();
    this.sourceHeight = header.storedHeight();
    this.across = new Lanczos(header.storedWidth(), header.sideways() ? height : width);
    this.down = new Lanczos(header.storedHeight(), header.sideways() ? width : height);
    this.target = new Bitmap(width, height, channels);
    this.source = new float[header.storedWidth() * channels];
  }

  /** Takes the next row. */
  void accept(byte[] row) {
    load(row);
    int y = nextRow++;
    while (finishedRows + open.size() < down.first.length
        && down.first[finishedRows + open.size()] <= y) {
      open.addLast(spare.isEmpty() ? new float[source.length] : spare.removeLast());
    }
    int targetRow = finishedRows;
    for (float[] sums : open) {
      add(sums, source, down.weights[targetRow][y - down.first[targetRow]]);
      targetRow++;
    }
    while (!open.isEmpty() && down.end(finishedRows) == nextRow) {
      float[] sums = open.removeFirst();
      finish(sums, finishedRows++);
      Arrays.fill(sums, 0);
      spare.addLast(sums);
    }
  }

  /** Whether every row has arrived. */
  boolean isComplete() {
    return nextRow == sourceHeight;
  }

  Bitmap result() {
    return target;
  }

  private void load(byte[] row) {
    float[] samples = source;
    if (channels != Bitmap.RGBA) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = row[i] & 0xFF;
      }
      return;
    }
    // Premultiplied, so that the colour of a transparent pixel counts for nothing.
    for (int i = 0; i < samples.length; i += 4) {
      float alpha = row[i + 3] & 0xFF;
      samples[i] = (row[i] & 0xFF) * alpha;
      samples[i + 1] = (row[i + 1] & 0xFF) * alpha;
      samples[i + 2] = (row[i + 2] & 0xFF) * alpha;
      samples[i + 3] = alpha;
    }
  }

  private static void add(float[] sums, float[] samples, float weight) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += samples[i] * weight;
    }
  }

  private void finish(float[] sums, int y) {
    int at = place(0, y) * channels;
    int step = place(1, y) * channels - at;
    for (int x = 0; x < across.first.length; x++, at += step) {
      int from = across.first[x] * channels;
      if (channels == Bitmap.GREY) {
        target.samples[at] = toByte(filter(sums, from, across.weights[x]));
      } else {
        filterColour(sums, from, across.weights[x], at);
      }
    }
  }

  private float filter(float[] sums, int from, float[] weights) {
    float sum = 0;
    for (int i = 0, at = from; i < weights.length; i++, at += channels) {
      sum += sums[at] * weights[i];
    }
    return sum;
  }

  private void filterColour(float[] sums, int from, float[] weights, int to) {
    float red = 0;
    float green = 0;
    float blue = 0;
    for (int i = 0, at = from; i < weights.length; i++, at += channels) {
      red += sums[at] * weights[i];
      green += sums[at + 1] * weights[i];
      blue += sums[at + 2] * weights[i];
    }
    float unmultiply = 1;
    if (channels == Bitmap.RGBA) {
      float alpha = filter(sums, from + 3, weights);
      target.samples[to + 3] = toByte(alpha);
      unmultiply = alpha < 0.5f ? 0 : 1 / alpha;
    }
    target.samples[to] = toByte(red * unmultiply);
    target.samples[to + 1] = toByte(green * unmultiply);
    target.samples[to + 2] = toByte(blue * unmultiply);
  }

  /** Which pixel of the upright result a stored column and row become. */
  private int place(int x, int y) {
    int right = target.width - 1;
    int bottom = target.height - 1;
    return switch (orientation) {
      case 2 -> y * target.width + right - x;
      case 3 -> (bottom - y) * target.width + right - x;
      case 4 -> (bottom - y) * target.width + x;
      case 5 -> x * target.width + y;
      case 6 -> x * target.width + right - y;
      case 7 -> (bottom - x) * target.width + right - y;
      case 8 -> (bottom - x) * target.width + y;
      default -> y * target.width + x;
    };
  }

  private static byte toByte(float value) {
    return (byte) Math.min(255, Math.max(0, (int) (value + 0.5f)));
  }
}
