package io.github.org4j.export.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The characters of a table.el table by screen column, and the boxes that its borders enclose. */
final class GridDrawing {
  /** A cell, by the positions of its borders. */
  record Box(int top, int left, int bottom, int right) {}

  /** A line, and per screen column the index of the character there. */
  private static final class Line {
    final String text;
    final int[] indexes;

    Line(String text, int[] indexes) {
      this.text = text;
      this.indexes = indexes;
    }
  }

  private final List<Line> lines = new ArrayList<>();

  GridDrawing(String drawing) {
    drawing.lines().forEach(line -> lines.add(measure(line.stripTrailing())));
  }

  /** The boxes from top to bottom and left to right, or none unless they tile the drawing. */
  List<Box> boxes() {
    int width = lines.isEmpty() ? 0 : lines.get(0).indexes.length - 1;
    for (Line line : lines) {
      if (line.indexes.length - 1 != width) {
        return List.of();
      }
    }
    List<Box> boxes = new ArrayList<>();
    int[] filledTo = new int[width];
    for (int top = 0; top < lines.size() - 1; top++) {
      for (int left = 0; left < width - 1; left++) {
        if (filledTo[left] > top) {
          continue;
        }
        Box box = boxAt(top, left);
        if (box == null) {
          return List.of();
        }
        for (int column = left; column < box.right(); column++) {
          if (filledTo[column] != top) {
            return List.of();
          }
          filledTo[column] = box.bottom();
        }
        boxes.add(box);
      }
    }
    return boxes;
  }

  List<String> linesInside(Box box) {
    List<String> inside = new ArrayList<>();
    for (Line line : lines.subList(box.top() + 1, box.bottom())) {
      inside.add(line.text.substring(line.indexes[box.left() + 1], line.indexes[box.right()]));
    }
    return inside;
  }

  /**
   * The box with this upper left corner. A bar in the text is no border: it has no corner above.
   */
  private @Nullable Box boxAt(int top, int left) {
    int right = left + 1;
    while (!(at(top, right) == '+' && at(top + 1, right) == '|')) {
      if (!isHorizontal(at(top, right++))) {
        return null;
      }
    }
    for (int bottom = top + 1; isVertical(at(bottom, left)); bottom++) {
      if (!isVertical(at(bottom, right))) {
        return null;
      }
      if (isRule(bottom, left, right)) {
        return new Box(top, left, bottom, right);
      }
    }
    return null;
  }

  private boolean isRule(int line, int left, int right) {
    int column = left;
    while (column < right && isHorizontal(at(line, column))) {
      column++;
    }
    return column == right && at(line, right) == '+';
  }

  private char at(int row, int column) {
    if (row >= lines.size()) {
      return ' ';
    }
    Line line = lines.get(row);
    return column < line.indexes.length - 1 ? line.text.charAt(line.indexes[column]) : ' ';
  }

  private static boolean isHorizontal(char c) {
    return c == '-' || c == '=' || c == '+';
  }

  private static boolean isVertical(char c) {
    return c == '|' || c == '+';
  }

  private static Line measure(String text) {
    IntStream.Builder indexes = IntStream.builder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      for (int column = screenWidth(text.codePointAt(i)); column > 0; column--) {
        indexes.add(i);
      }
    }
    return new Line(text, indexes.add(text.length()).build().toArray());
  }

  /** East Asian scripts, their punctuation and emoji take two columns; accents take none. */
  private static int screenWidth(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
