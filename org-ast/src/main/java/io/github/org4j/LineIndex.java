package io.github.org4j;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns an index of a text into a line and a column, at a cost that no long line raises. */
final class LineIndex {
  private static final int LEAST_REACH = 512;
  private static final int SHORT_LINE = 1024;

  private final String text;
  private final int reach;
  private final int[] lineStarts;

  /** The second halves of surrogate pairs, which take no column. Only long lines need them. */
  private volatile int @Nullable [] lowSurrogates;

  /** An index for the start of a text, since one early diagnostic shouldn't pay for all of it. */
  LineIndex(String text, int wanted) {
    this.text = text;
    this.reach = (int) Math.min(text.length(), Math.max(LEAST_REACH, 4L * wanted));
    String covered = text.substring(0, reach);
    IntStream.Builder starts = IntStream.builder().add(0);
    int feed = covered.indexOf('\n');
    int carriageReturn = covered.indexOf('\r');
    while (feed >= 0 || carriageReturn >= 0) {
      if (carriageReturn < 0 || (feed >= 0 && feed < carriageReturn)) {
        starts.add(feed + 1);
        feed = covered.indexOf('\n', feed + 1);
      } else {
        if (!text.startsWith("\n", carriageReturn + 1)) {
          starts.add(carriageReturn + 1);
        }
        carriageReturn = covered.indexOf('\r', carriageReturn + 1);
      }
    }
    lineStarts = starts.build().toArray();
  }

  boolean covers(int index) {
    return index <= reach;
  }

  int lineOf(int index) {
    return countBelow(lineStarts, index + 1);
  }

  int columnOf(int index) {
    int start = lineStarts[lineOf(index) - 1];
    if (index - start < SHORT_LINE) {
      return text.codePointCount(start, index) + 1;
    }
    int[] halves = lowSurrogates;
    if (halves == null) {
      halves =
          IntStream.range(1, reach)
              .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
              .toArray();
      lowSurrogates = halves;
    }
    return index - start - (countBelow(halves, index) - countBelow(halves, start)) + 1;
  }

  private static int countBelow(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }
}
