package io.github.org4j.export.expand;

import java.util.stream.IntStream;

/** Finds where a macro, inline source or an inline call may start, far faster than a tree walk. */
final class CallMarks {
  private CallMarks() {}

  static boolean occurIn(String text) {
    return nextMacro(text, 0) >= 0 || nextCode(text, 0) >= 0;
  }

  static Offsets in(String text) {
    IntStream.Builder marks = IntStream.builder();
    for (int i = nextMacro(text, 0); i >= 0; i = nextMacro(text, i + 1)) {
      marks.add(i);
    }
    for (int i = nextCode(text, 0); i >= 0; i = nextCode(text, i + 1)) {
      marks.add(i);
    }
    return new Offsets(marks.build());
  }

  private static int nextMacro(String text, int from) {
    int i = text.indexOf('{', from);
    while (i >= 0 && !text.startsWith("{{{", i)) {
      i = text.indexOf('{', i + 1);
    }
    return i;
  }

  private static int nextCode(String text, int from) {
    int i = text.indexOf('_', from);
    while (i >= 0 && !text.startsWith("src", i - 3) && !text.startsWith("call", i - 4)) {
      i = text.indexOf('_', i + 1);
    }
    return i;
  }
}
