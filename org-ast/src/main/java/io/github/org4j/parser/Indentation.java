package io.github.org4j.parser;

/** Takes text out of the input without the indentation and marks that only place it there. */
final class Indentation {
  /** More than any line has. */
  static final int ALL = Integer.MAX_VALUE;

  private Indentation() {}

  /** The columns that all lines with text share, in a stretch of whole lines. */
  static int common(Input input, int begin, int end) {
    int common = ALL;
    for (int start = begin; start < end && common > 0; ) {
      int text = input.skipBlanks(start);
      if (input.chars[text] != '\n') {
        common = Math.min(common, input.column(start, text));
      }
      start = input.lineEnd(text) + 1;
    }
    return common == ALL ? 0 : common;
  }

  /** Whole lines without their common indentation. */
  static String remove(Input input, int begin, int end) {
    return remove(input, begin, end, common(input, begin, end));
  }

  /** A stretch with some columns taken from each line that starts in it. */
  static String remove(Input input, int begin, int end, int columns) {
    return copy(input, begin, end, columns, false);
  }

  /** The lines of a block without some columns, and without the commas that protect them. */
  static String code(Input input, int begin, int end, int columns) {
    return columns == 0 && !hasProtectedLine(input, begin, end)
        ? input.text(begin, end)
        : copy(input, begin, end, columns, true);
  }

  private static boolean hasProtectedLine(Input input, int begin, int end) {
    for (int start = begin; start < end; start = input.lineEnd(start) + 1) {
      if (protectingComma(input, start) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Comment or fixed-width lines without their marks and the last line end. */
  static String unmark(Input input, int begin, int end) {
    char[] kept = input.scratch(end - begin);
    int size = 0;
    for (int start = begin; start < end; ) {
      int text = input.skipBlanks(start) + 1;
      text += input.chars[text] == ' ' ? 1 : 0;
      start = input.lineEnd(text) + 1;
      System.arraycopy(input.chars, text, kept, size, start - text);
      size += start - text;
    }
    return new String(kept, 0, size - 1);
  }

  private static String copy(Input input, int begin, int end, int columns, boolean unescape) {
    char[] chars = input.chars;
    char[] kept = input.scratch(end - begin);
    int size = 0;
    for (int start = begin; start < end; ) {
      boolean startsLine = start == 0 || chars[start - 1] == '\n';
      int from = startsLine ? skipColumns(chars, start, end, columns) : start;
      int next = Math.min(input.lineEnd(from) + 1, end);
      int comma = unescape ? protectingComma(input, from) : -1;
      if (comma >= 0) {
        System.arraycopy(chars, from, kept, size, comma - from);
        size += comma - from;
        from = comma + 1;
      }
      System.arraycopy(chars, from, kept, size, next - from);
      size += next - from;
      start = next;
    }
    return new String(kept, 0, size);
  }

  /** As in Emacs, a tab that reaches beyond the columns stays. */
  private static int skipColumns(char[] chars, int start, int end, int columns) {
    int at = start;
    for (int column = 0; at < end && Chars.isBlank(chars[at]); at++) {
      column = Chars.nextColumn(column, chars[at]);
      if (column > columns) {
        break;
      }
    }
    return at;
  }

  private static int protectingComma(Input input, int from) {
    int comma = input.skipBlanks(from);
    int after = comma;
    while (input.chars[after] == ',') {
      after++;
    }
    return after > comma && (input.chars[after] == '*' || input.has(after, "#+")) ? comma : -1;
  }
}
