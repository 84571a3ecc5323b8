package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.export.language.Label;
import io.github.org4j.export.layout.Alignment;
import io.github.org4j.export.layout.GridLayout;
import io.github.org4j.export.layout.TableLayout;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes tables. */
final class TableWriter {
  private final Rendering page;
  private final HtmlBuffer out;
  private long cellsSoFar;

  // The place of the cell that is being written. Tables don't nest.
  private Alignment alignment = Alignment.LEFT;
  private @Nullable TableLayout layout;
  private boolean inHeader;

  TableWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  void write(Table table) {
    page.tags.startElement(table, "table", Rendering.attributesOf(table));
    if (!page.doctype.isHtml5()) {
      page.tags.set("border", "2").set("cellspacing", "0").set("cellpadding", "6");
      page.tags.set("rules", "groups").set("frame", "hsides");
    }
    page.tags.end().html('\n');
    caption(table);
    contents(table);
    out.html("</table>\n");
  }

  private void caption(Element table) {
    if (!table.affiliated().isEmpty() && !table.caption().isEmpty()) {
      page.tags.open(table, "caption", "t-above");
      page.contents.label(table, Label.TABLE, "table-number", "").html(' ');
      page.objects(table.caption());
      out.html("</caption>\n");
    }
  }

  void contents(Table table) {
    TableLayout laidOut = TableLayout.of(table);
    if (!isWithinLimit(table, laidOut.paddedCells())) {
      return;
    }
    layout = laidOut;
    columns(table, laidOut);
    inHeader = laidOut.hasHeader();
    for (List<TableRow> group : laidOut.groups()) {
      page.tags.open(table, inHeader ? "thead" : "tbody").html('\n');
      for (TableRow row : group) {
        page.write(row);
      }
      out.html(inHeader ? "</thead>\n" : "</tbody>\n");
      inHeader = false;
    }
    layout = null;
  }

  private boolean isWithinLimit(Element table, long cells) {
    int limit = page.settings.limits().tableCells();
    if (cellsSoFar + cells > limit) {
      page.report.error(
          "table-too-large",
          table,
          "this table is left out: with its short rows padded, the document has more cells than the limit tableCells ("
              + limit
              + "); split it or raise the limit");
      return false;
    }
    cellsSoFar += cells;
    return true;
  }

  private void columns(Table table, TableLayout layout) {
    for (int column = 0; column < layout.columns(); column++) {
      out.html(layout.startsColumnGroup(column) ? "<colgroup>" : "");
      page.tags.start(table, "col").set("class", classOf(layout.alignment(column))).endVoid();
      out.html(layout.endsColumnGroup(column) ? "</colgroup>\n" : "");
    }
  }

  void row(TableRow row) {
    page.tags.open(row, "tr").html('\n');
    cells(row);
    out.html("</tr>\n");
  }

  void cells(TableRow row) {
    List<TableCell> cells = layout == null ? row.cells() : layout.cells(row);
    for (int column = 0; column < cells.size(); column++) {
      alignment = layout == null ? Alignment.LEFT : layout.alignment(column);
      page.write(cells.get(column));
    }
  }

  void cell(TableCell cell) {
    page.tags.start(cell, inHeader ? "th" : "td").setUnlessEmpty("scope", inHeader ? "col" : "");
    page.tags.set("class", classOf(alignment)).end();
    int start = out.position();
    page.objects(cell.contents());
    if (out.position() == start) {
      out.html("&#xa0;");
    }
    out.html(inHeader ? "</th>\n" : "</td>\n");
  }

  private static String classOf(Alignment alignment) {
    return switch (alignment) {
      case LEFT -> "org-left";
      case CENTER -> "org-center";
      case RIGHT -> "org-right";
    };
  }

  /** Writes a table.el table, whose cells hold plain text. */
  void grid(GridTable table) {
    Optional<GridLayout> grid = GridLayout.of(table);
    if (grid.isEmpty()) {
      page.report.warn(
          "malformed-table",
          table,
          "the borders of this table.el table don't enclose rectangles, so it is shown as it is drawn; line them up");
      page.code.preformatted(table, table.value());
      return;
    }
    page.tags.startElement(table, "table", Rendering.attributesOf(table));
    page.tags.set(page.doctype.isHtml5() ? "data-grid" : "border", "1").end().html('\n');
    caption(table);
    for (List<GridLayout.Cell> row : grid.get().rows()) {
      page.tags.open(table, "tr").html('\n');
      row.forEach(cell -> gridCell(table, cell));
      out.html("</tr>\n");
    }
    out.html("</table>\n");
  }

  private void gridCell(GridTable table, GridLayout.Cell cell) {
    page.tags.start(table, "td");
    page.tags.setUnlessEmpty("colspan", span(cell.columnSpan()));
    page.tags.setUnlessEmpty("rowspan", span(cell.rowSpan())).end();
    for (int i = 0; i < cell.lines().size(); i++) {
      if (i > 0) {
        page.tags.lineBreak();
      }
      out.text(cell.lines().get(i).replace(' ', '\u00a0'));
    }
    out.html("</td>\n");
  }

  private static String span(int cells) {
    return cells > 1 ? Integer.toString(cells) : "";
  }
}
