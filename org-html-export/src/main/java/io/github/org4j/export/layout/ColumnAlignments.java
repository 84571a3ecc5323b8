package io.github.org4j.export.layout;

import io.github.org4j.ast.TableCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out how the columns of one table are aligned, from its rows in order. */
final class ColumnAlignments {
  private final List<Column> columns = new ArrayList<>();
  private int rows;
  private int width;

  /** Empty and missing cells count as numbers for as long as they follow one. */
  private static final class Column {
    @Nullable Alignment cookie;
    int numbers;
    int numbersSince = -1;

    void see(boolean number, int row) {
      if (number && numbersSince < 0) {
        numbersSince = row;
      } else if (!number && numbersSince >= 0) {
        numbers += row - numbersSince;
        numbersSince = -1;
      }
    }
  }

  /** Whether a text is a cookie such as {@code <r>}, {@code <c10>} or {@code <8>}. */
  static boolean isCookie(@Nullable String text) {
    if (text == null || !text.startsWith("<") || !text.endsWith(">")) {
      return false;
    }
    int i = "lrcLRC".indexOf(text.charAt(1)) < 0 ? 1 : 2;
    while (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
      i++;
    }
    return i == text.length() - 1;
  }

  void addCookies(List<TableCell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String text = TableLayout.textOf(cells.get(i));
      if (text != null && isCookie(text) && Character.isLetter(text.charAt(1))) {
        column(i).cookie =
            switch (text.charAt(1)) {
              case 'r' -> Alignment.RIGHT;
              case 'c' -> Alignment.CENTER;
              default -> Alignment.LEFT;
            };
      }
    }
  }

  void addRow(List<TableCell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      TableCell cell = cells.get(i);
      if (!cell.contents().isEmpty()) {
        String text = TableLayout.textOf(cell);
        column(i).see(text != null && Numbers.isNumber(text), rows);
      }
    }
    width = Math.max(width, cells.size());
    rows++;
  }

  Alignment[] result() {
    Alignment[] result = new Alignment[width];
    for (int i = 0; i < width; i++) {
      Column column = column(i);
      column.see(false, rows);
      Alignment byContent = column.numbers * 2L >= rows ? Alignment.RIGHT : Alignment.LEFT;
      result[i] = column.cookie != null ? column.cookie : byContent;
    }
    return result;
  }

  private Column column(int index) {
    while (columns.size() <= index) {
      columns.add(new Column());
    }
    return columns.get(index);
  }
}
