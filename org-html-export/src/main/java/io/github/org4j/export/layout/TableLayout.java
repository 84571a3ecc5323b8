package io.github.org4j.export.layout;

import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a table that are exported, with their groups and alignment. */
public final class TableLayout {
  private static final String ROW_MARKS = "/#!$*_^";
  private static final String HIDDEN_ROW_MARKS = "!$_^";

  private final Table table;
  private final int skippedColumns;
  private final List<List<TableRow>> groups = new ArrayList<>();
  private final Alignment[] alignments;
  private final List<TableCell> columnGroupMarks;
  private boolean hasHeader;

  private TableLayout(Table table) {
    this.table = table;
    this.skippedColumns = hasMarkColumn(table) ? 1 : 0;
    ColumnAlignments columns = new ColumnAlignments();
    List<TableCell> groupMarks = List.of();
    List<TableRow> group = new ArrayList<>();
    for (TableRow row : table.rows()) {
      if (row.rule()) {
        hasHeader |= !groups.isEmpty();
        if (!group.isEmpty()) {
          groups.add(group);
          group = new ArrayList<>();
        }
      } else if (isSpecial(row)) {
        columns.addCookies(cells(row));
        groupMarks = mark(row) == '/' ? row.cells() : groupMarks;
      } else {
        hasHeader |= !groups.isEmpty();
        columns.addRow(cells(row));
        group.add(row);
      }
    }
    if (!group.isEmpty()) {
      groups.add(group);
    }
    this.alignments = columns.result();
    this.columnGroupMarks = groupMarks;
  }

  /** Lays a table out, in time that is linear in its cells. */
  public static TableLayout of(Table table) {
    return new TableLayout(table);
  }

  /** The rows between rules, without those that only instruct Org. No group is empty. */
  public List<List<TableRow>> groups() {
    return groups;
  }

  /** Whether the first group is the header, which it is if anything follows the rule below it. */
  public boolean hasHeader() {
    return hasHeader;
  }

  /** A row's cells without the column of marks. A short row stays short, as in Emacs. */
  public List<TableCell> cells(TableRow row) {
    List<TableCell> cells = row.cells();
    return skippedColumns == 0 || cells.isEmpty() ? cells : cells.subList(1, cells.size());
  }

  /** The length of the longest row. */
  public int columns() {
    return alignments.length;
  }

  /** A column's alignment: by its last cookie, or else right if half of its cells are numbers. */
  public Alignment alignment(int column) {
    return alignments[column];
  }

  /** Whether a group of columns starts with this one. */
  public boolean startsColumnGroup(int column) {
    return column == 0 || endsColumnGroup(column - 1);
  }

  /** Whether a group of columns ends with this one. */
  public boolean endsColumnGroup(int column) {
    return column == columns() - 1 || marks(column, ">") || marks(column + 1, "<");
  }

  /** The cells that a reader's browser lays out, once it has padded the short rows. */
  public long paddedCells() {
    return (long) table.rows().size() * columns();
  }

  private boolean marks(int column, String bracket) {
    int index = column + skippedColumns;
    String mark = index < columnGroupMarks.size() ? textOf(columnGroupMarks.get(index)) : null;
    return bracket.equals(mark) || "<>".equals(mark);
  }

  private boolean isSpecial(TableRow row) {
    char mark = mark(row);
    if (mark == '/' || (skippedColumns > 0 && HIDDEN_ROW_MARKS.indexOf(mark) >= 0)) {
      return true;
    }
    boolean hasCookie = false;
    for (TableCell cell : row.cells()) {
      if (!cell.contents().isEmpty()) {
        if (!ColumnAlignments.isCookie(textOf(cell))) {
          return false;
        }
        hasCookie = true;
      }
    }
    return hasCookie;
  }

  private static boolean hasMarkColumn(Table table) {
    boolean marked = false;
    for (TableRow row : table.rows()) {
      if (!row.cells().isEmpty() && !row.cells().get(0).contents().isEmpty()) {
        if (ROW_MARKS.indexOf(mark(row)) < 0) {
          return false;
        }
        marked = true;
      }
    }
    return marked;
  }

  /** The only character of a row's first cell, or else a space. */
  private static char mark(TableRow row) {
    String text = row.cells().isEmpty() ? null : textOf(row.cells().get(0));
    return text != null && text.length() == 1 ? text.charAt(0) : ' ';
  }

  /** The text of a cell that holds nothing else. */
  static @Nullable String textOf(TableCell cell) {
    return cell.contents().size() == 1 && cell.contents().get(0) instanceof Text text
        ? text.value()
        : null;
  }
}
