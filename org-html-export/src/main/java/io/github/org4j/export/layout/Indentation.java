package io.github.org4j.export.layout;

import io.github.org4j.ast.Inline;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Text;
import java.util.List;
import java.util.StringJoiner;

/** Measures and removes the indentation that lines have in common. */
public final class Indentation {
  private static final int TAB_WIDTH = 8;

  private Indentation() {}

  /** The columns before a line's first character. */
  public static int of(String line) {
    return at(line, 0);
  }

  private static int at(String text, int lineStart) {
    int columns = 0;
    int end = endOfBlanks(text, lineStart);
    for (int i = lineStart; i < end; i++) {
      columns += text.charAt(i) == '\t' ? TAB_WIDTH - columns % TAB_WIDTH : 1;
    }
    return columns;
  }

  /** The indentation that the lines of a verse have in common. */
  public static int common(List<Inline> verse) {
    StringBuilder text = new StringBuilder();
    for (Inline object : verse) {
      text.append(
          object instanceof Text words ? words.value() : object instanceof LineBreak ? "x\n" : "x");
    }
    return text.indexOf("\n") == 0 ? 0 : common(text.toString());
  }

  private static int common(String text) {
    int common = Integer.MAX_VALUE;
    int start = 0;
    while (start < text.length() && common > 0) {
      int first = endOfBlanks(text, start);
      if (first < text.length() && text.charAt(first) != '\n') {
        common = Math.min(common, at(text, start));
      }
      int end = text.indexOf('\n', first);
      start = end < 0 ? text.length() : end + 1;
    }
    return common == Integer.MAX_VALUE ? 0 : common;
  }

  /** The text without the indentation that its lines have in common. */
  public static String remove(String text) {
    int common = common(text);
    if (common == 0) {
      return text;
    }
    StringJoiner lines = new StringJoiner("\n");
    for (String line : text.split("\n", -1)) {
      String rest = line.substring(endOfBlanks(line, 0));
      lines.add(rest.isEmpty() ? "" : " ".repeat(of(line) - common) + rest);
    }
    return lines.toString();
  }

  private static int endOfBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }
}
