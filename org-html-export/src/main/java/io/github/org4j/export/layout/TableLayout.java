package io.github.org4j.export.layout;

import io.github.org4j.ast.*;
import java.util.*;

/** The rows and columns of a table that are exported, with their groups and alignment. */
public final class TableLayout {
  private final Table table;

  private TableLayout(Table table) {
    this.table = table;
  }

  public static TableLayout of(Table table) {
    return new TableLayout(table);
  }

  public List<List<TableRow>> groups() {
    return List.of(table.rows());
  }

  public boolean hasHeader() {
    return false;
  }

  public List<TableCell> cells(TableRow row) {
    return row.cells();
  }

  public int columns() {
    return 0;
  }

  public Alignment alignment(int column) {
    return Alignment.LEFT;
  }

  public boolean startsColumnGroup(int column) {
    return column == 0;
  }

  public boolean endsColumnGroup(int column) {
    return column == columns() - 1;
  }

  public long paddedCells() {
    return 0;
  }
}
