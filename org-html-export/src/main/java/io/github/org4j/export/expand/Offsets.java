package io.github.org4j.export.expand;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of indexes into a text. */
final class Offsets {
  private final int[] sorted;

  Offsets(IntStream indexes) {
    this.sorted = indexes.toArray();
    Arrays.sort(sorted);
  }

  boolean anyBetween(int begin, int end) {
    int found = Arrays.binarySearch(sorted, begin);
    int first = found >= 0 ? found : -found - 1;
    return first < sorted.length && sorted[first] < end;
  }
}
