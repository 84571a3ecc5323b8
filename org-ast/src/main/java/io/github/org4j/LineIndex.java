package io.github.org4j;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns an index of a text into a line and a column, at a cost that no long line raises. */
final class LineIndex {
  private final int[] lineStarts;

  /** The second halves of surrogate pairs, which take no column. */
  private final int[] lowSurrogates;

  LineIndex(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    IntStream.Builder halves = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      } else if (i > 0 && Character.isSurrogatePair(text.charAt(i - 1), c)) {
        halves.add(i);
      }
    }
    lineStarts = starts.build().toArray();
    lowSurrogates = halves.build().toArray();
  }

  int lineOf(int index) {
    return countBelow(lineStarts, index + 1);
  }

  int columnOf(int index) {
    int start = lineStarts[lineOf(index) - 1];
    int halves = countBelow(lowSurrogates, index) - countBelow(lowSurrogates, start);
    return index - start - halves + 1;
  }

  private static int countBelow(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }
}
