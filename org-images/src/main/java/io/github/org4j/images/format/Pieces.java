package io.github.org4j.images.format;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A file put together from ranges of other arrays, so that a photograph is not held twice. */
public final class Pieces {
  /** By their place in the file. */
  private final NavigableMap<Integer, Range> ranges = new TreeMap<>();

  private int size;

  private static final class Range {
    final byte[] bytes;
    final int from;
    int to;

    Range(byte[] bytes, int from, int to) {
      this.bytes = bytes;
      this.from = from;
      this.to = to;
    }
  }

  /** A file of one piece. */
  public static Pieces of(byte[] bytes) {
    return new Pieces().add(bytes);
  }

  Pieces add(byte[] bytes) {
    return add(bytes, 0, bytes.length);
  }

  Pieces add(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    Range last = ranges.isEmpty() ? null : ranges.lastEntry().getValue();
    if (last != null && last.bytes == bytes && last.to == from) {
      last.to = to;
    } else if (from < to) {
      ranges.put(size, new Range(bytes, from, to));
    }
    size = Math.addExact(size, to - from);
    return this;
  }

  Pieces add(Pieces more) {
    for (Range range : more.ranges.values()) {
      add(range.bytes, range.from, range.to);
    }
    return this;
  }

  public int size() {
    return size;
  }

  /** Copies {@code length} bytes, which must all exist, from a place in the file. */
  public void copy(int position, byte[] into, int offset, int length) {
    Objects.checkFromToIndex(position, position + length, size);
    for (int done = 0; done < length; ) {
      Map.Entry<Integer, Range> entry = Objects.requireNonNull(ranges.floorEntry(position + done));
      Range range = entry.getValue();
      int from = range.from + position + done - entry.getKey();
      int count = Math.min(length - done, range.to - from);
      System.arraycopy(range.bytes, from, into, offset + done, count);
      done += count;
    }
  }

  public byte[] toByteArray() {
    byte[] all = new byte[size];
    copy(0, all, 0, size);
    return all;
  }
}
