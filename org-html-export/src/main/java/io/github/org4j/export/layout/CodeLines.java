package io.github.org4j.export.layout;

import io.github.org4j.ast.Switches;
import java.util.ArrayList;
import java.util.List;

/** Cuts the code of a block into lines, and takes the labels off their ends. */
final class CodeLines {
  static final String DEFAULT_LABEL_START = "(ref:";
  private static final int TAB_WIDTH = 8;

  private final String labelStart;
  private final String labelEnd;
  private final boolean expandsTabs;

  /**
   * Emacs indents source blocks with spaces, unless {@code -i} is set. Examples keep their tabs.
   */
  CodeLines(Switches switches, boolean source) {
    String format = switches.labelFormat().orElse(DEFAULT_LABEL_START + "%s)");
    int hole = format.indexOf("%s");
    this.labelStart = hole < 0 ? "\n" : format.substring(0, hole);
    this.labelEnd = hole < 0 ? "\n" : format.substring(hole + 2);
    this.expandsTabs = source && !switches.preservesIndentation();
  }

  /** The lines, numbered from {@code first} unless that is negative. Empty code has one line. */
  List<CodeListing.Line> split(String code, long first) {
    List<CodeListing.Line> lines = new ArrayList<>();
    int begin = 0;
    do {
      int end = code.indexOf('\n', begin);
      end = end < 0 ? code.length() : end;
      String text = code.substring(begin, end);
      lines.add(
          line(expandsTabs ? spaceIndented(text) : text, first < 0 ? -1 : first + lines.size()));
      begin = end + 1;
    } while (begin < code.length());
    return lines;
  }

  private CodeListing.Line line(String text, long number) {
    int nameEnd = endOfContent(text, text.length()) - labelEnd.length();
    if (text.startsWith(labelEnd, nameEnd)) {
      int earliest = nameEnd;
      while (earliest > 0 && isNameCharacter(text.charAt(earliest - 1))) {
        earliest--;
      }
      int start = text.indexOf(labelStart, earliest - labelStart.length());
      int name = start + labelStart.length();
      if (start >= 0 && name < nameEnd && text.charAt(name) != ' ') {
        return new CodeListing.Line(
            text.substring(0, endOfContent(text, start)), number, text.substring(name, nameEnd));
      }
    }
    return new CodeListing.Line(text, number, null);
  }

  private static boolean isNameCharacter(char c) {
    return c == '-' || c == '_' || c == ' ' || (c < 128 && Character.isLetterOrDigit(c));
  }

  private static int endOfContent(String text, int from) {
    int end = from;
    while (end > 0 && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private static String spaceIndented(String line) {
    int column = 0;
    int i = 0;
    for (; i < line.length() && isBlank(line.charAt(i)); i++) {
      column += line.charAt(i) == ' ' ? 1 : TAB_WIDTH - column % TAB_WIDTH;
    }
    if (i == line.length()) {
      return "";
    }
    return column == i ? line : " ".repeat(column) + line.substring(i);
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
