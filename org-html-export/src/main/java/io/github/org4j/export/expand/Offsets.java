package io.github.org4j.export.expand;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of indexes into a text. */
final class Offsets {
  private final int[] sorted;

  /** Where the last search ended, and so where most of the next ones end. */
  private int first;

  Offsets(IntStream indexes) {
    this.sorted = indexes.toArray();
    Arrays.sort(sorted);
  }

  boolean anyBetween(int begin, int end) {
    if ((first > 0 && sorted[first - 1] >= begin)
        || (first < sorted.length && sorted[first] < begin)) {
      int found = Arrays.binarySearch(sorted, begin);
      first = found >= 0 ? found : -found - 1;
    }
    return first < sorted.length && sorted[first] < end;
  }
}
