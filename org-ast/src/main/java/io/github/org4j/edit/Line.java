package io.github.org4j.edit;

import java.util.ArrayList;
import java.util.List;

/** A line of text and its own end, which is empty on a last line that has none. */
record Line(String text, String end) {
  static List<Line> split(String text) {
    List<Line> lines = new ArrayList<>();
    for (int begin = 0; begin < text.length(); ) {
      int end = endOfText(text, begin);
      int next = next(text, end);
      lines.add(new Line(text.substring(begin, end), text.substring(end, next)));
      begin = next;
    }
    return lines;
  }

  static List<String> texts(String text) {
    return split(text).stream().map(Line::text).toList();
  }

  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The line end of a text's first line, or a line feed if there is none. */
  static String firstEnd(String text) {
    int end = endOfText(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, end));
  }

  /** Where the line around an index starts. */
  static int start(String text, int index) {
    int start = index;
    while (start > 0 && !isEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the line above the one at {@code start} starts, or the last line if that is the end. */
  static int previous(String text, int start) {
    return start(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
  }

  /** Where the line after the one around an index starts. */
  static int next(String text, int index) {
    int end = endOfText(text, index);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  private static int endOfText(String text, int index) {
    int end = index;
    while (end < text.length() && !isEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** Org's white space within a line, which is narrower than Java's. */
  static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  /** The white space that starts at an index. */
  static String spaceAt(String text, int index) {
    int end = index;
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return text.substring(index, end);
  }

  /** The white space that ends before an index. */
  static String spaceBefore(String text, int index) {
    int begin = index;
    while (begin > 0 && isSpace(text.charAt(begin - 1))) {
      begin--;
    }
    return text.substring(begin, index);
  }

  static String indentOf(String text) {
    return spaceAt(text, 0);
  }

  static String unindented(String text) {
    return text.substring(indentOf(text).length());
  }

  /** The columns that a text takes in a fixed-width font, with tab stops every eight. */
  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      width += c == '\t' ? 8 - width % 8 : widthOf(c);
      i += Character.charCount(c);
    }
    return width;
  }

  private static int widthOf(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean eastAsian = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
    return eastAsian || Character.isIdeographic(c) || (c >= 0x1F300 && c <= 0x1FAFF) ? 2 : 1;
  }

  static String deeper(String indent, String other) {
    return width(indent) >= width(other) ? indent : other;
  }

  Line indented(String indent) {
    return new Line(indent + unindented(text), end);
  }
}
