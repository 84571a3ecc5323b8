package io.github.org4j.export.language;

import io.github.org4j.ast.Node;
import io.github.org4j.ast.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Pairs the quotation marks in one run of objects. Double marks alternate, and a last one without a
 * partner stays straight. Single marks quote only inside double ones, and are otherwise
 * apostrophes.
 */
final class QuotedRun {
  /** Stands for an object other than text, which counts as a word. */
  private static final char OBJECT = 'x';

  private static final String OPENERS = "([{<\"";
  private static final String CLOSERS = ")]}>\"";
  private static final String SYMBOLS = "-+*/&|_=~%$\\";

  private final String text;
  private final QuotationMarks marks;
  private final Map<Integer, String> paired = new HashMap<>();

  private QuotedRun(String text, QuotationMarks marks) {
    this.text = text;
    this.marks = marks;
  }

  /** Puts the new value of each text with a mark in it into {@code replaced}. */
  static void replaceMarks(
      List<? extends Node> siblings, QuotationMarks marks, IdentityHashMap<Text, String> replaced) {
    boolean any = false;
    for (Node node : siblings) {
      any |= node instanceof Text text && hasMark(text.value());
    }
    if (!any) {
      return;
    }
    StringBuilder joined = new StringBuilder();
    for (Node node : siblings) {
      if (node instanceof Text text) {
        joined.append(text.value());
      } else {
        joined.append(OBJECT);
      }
    }
    QuotedRun run = new QuotedRun(joined.toString(), marks);
    run.pair();
    int begin = 0;
    for (Node node : siblings) {
      int end = begin + (node instanceof Text text ? text.value().length() : 1);
      if (node instanceof Text text && hasMark(text.value())) {
        replaced.put(text, run.slice(begin, end));
      }
      begin = end;
    }
  }

  private static boolean hasMark(String value) {
    return value.indexOf('"') >= 0 || value.indexOf('\'') >= 0;
  }

  private void pair() {
    int open = -1;
    for (int i = text.indexOf('"'); i >= 0; i = text.indexOf('"', i + 1)) {
      if (open < 0) {
        open = i;
      } else {
        paired.put(open, marks.open());
        paired.put(i, marks.close());
        pairSingleMarks(open, i);
        open = -1;
      }
    }
  }

  private void pairSingleMarks(int open, int close) {
    Deque<Integer> unclosed = new ArrayDeque<>();
    for (int i = open + 1; i < close; i++) {
      if (text.charAt(i) != '\'') {
        continue;
      }
      char before = text.charAt(i - 1);
      char after = text.charAt(i + 1);
      if ((Character.isWhitespace(before) || OPENERS.indexOf(before) >= 0) && isQuotable(after)) {
        unclosed.push(i);
      } else if (isQuotable(before) && endsQuotation(after) && !unclosed.isEmpty()) {
        paired.put(unclosed.pop(), marks.innerOpen());
        paired.put(i, marks.innerClose());
      }
    }
  }

  private static boolean isQuotable(char c) {
    return !Character.isWhitespace(c) && OPENERS.indexOf(c) < 0 && CLOSERS.indexOf(c) < 0;
  }

  private static boolean endsQuotation(char c) {
    return CLOSERS.indexOf(c) >= 0
        || !(Character.isLetterOrDigit(c) || SYMBOLS.indexOf(c) >= 0 || OPENERS.indexOf(c) >= 0);
  }

  private String slice(int begin, int end) {
    StringJoiner slice = new StringJoiner("");
    int copied = begin;
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        slice
            .add(text.substring(copied, i))
            .add(paired.getOrDefault(i, c == '"' ? "\"" : marks.apostrophe()));
        copied = i + 1;
      }
    }
    return slice.add(text.substring(copied, end)).toString();
  }
}
