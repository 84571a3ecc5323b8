package io.github.org4j.export.expand;

/** Finds lines in a text, whichever line ends it has. */
final class Lines {
  private Lines() {}

  /** The start of the line that holds an index. */
  static int start(String text, int index) {
    int i = index;
    while (i > 0 && !isBreak(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  /** The start of the following line, or the end of the text. */
  static int next(String text, int index) {
    int i = index;
    while (i < text.length() && !isBreak(text.charAt(i))) {
      i++;
    }
    return Math.min(text.length(), i + (text.startsWith("\r\n", i) ? 2 : 1));
  }

  /** The start of the line that lies so many further on, but not beyond {@code end}. */
  static int skip(String text, int index, int count, int end) {
    int i = index;
    for (int left = count; left > 0 && i < end; left--) {
      i = next(text, i);
    }
    return Math.min(i, end);
  }

  /** The index after the spaces and tabs at an index. */
  static int afterBlanks(String text, int index) {
    int i = index;
    while (i < text.length() && (text.charAt(i) == ' ' || text.charAt(i) == '\t')) {
      i++;
    }
    return i;
  }

  /** The index of the first character that is not white space, or {@code end}. */
  static int afterSpace(String text, int begin, int end) {
    int i = begin;
    while (i < end && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The index after the last character that is not white space, or {@code begin}. */
  static int beforeSpace(String text, int begin, int end) {
    int i = end;
    while (i > begin && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  /** The start of the last line of a stretch that is not blank. */
  static int last(String text, int begin, int end) {
    return Math.max(begin, start(text, beforeSpace(text, begin, end)));
  }

  /** The end of a stretch without the blank lines that close it. */
  static int trimmedEnd(String text, int begin, int end) {
    int last = beforeSpace(text, begin, end);
    return last == begin ? begin : Math.min(end, next(text, last));
  }

  /** Code as it is written inside a block: with a comma before what would look like Org. */
  static String protect(String code) {
    StringBuilder protectedCode = new StringBuilder(code.length());
    for (int begin = 0; begin < code.length(); begin = next(code, begin)) {
      int content = afterBlanks(code, begin);
      int mark = content;
      while (code.startsWith(",", mark)) {
        mark++;
      }
      boolean needsComma = code.startsWith("*", mark) || code.startsWith("#+", mark);
      protectedCode.append(code, begin, content).append(needsComma ? "," : "");
      protectedCode.append(code, content, next(code, begin));
    }
    return protectedCode.toString();
  }

  /** White space as the parser trims it from values, which control characters are not. */
  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || isBreak(c);
  }

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
