package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;
import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.Node;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Spells the rows of one table. A new table is aligned. In one that was read, a changed cell keeps
 * its width if it fits and pushes the rest of its row if not, so that no other row changes.
 */
final class Columns {
  /** No one reads wider lines as a grid, and padding each row to them would be quadratic. */
  private static final int WIDEST_ALIGNED = 1000;

  private final Rereader reader;
  private final IdentityHashMap<TableCell, String> spelled = new IdentityHashMap<>();

  /** The columns' widths, or none if the table is too wide to be aligned. */
  private final List<Integer> widths;

  Columns(Table table, @Nullable Node read, Rereader reader) {
    this.reader = reader;
    List<Integer> wanted = widths(table, read instanceof Table old ? old.rows() : List.of());
    boolean fits = wanted.stream().mapToLong(width -> width + 3L).sum() <= WIDEST_ALIGNED;
    this.widths = fits ? wanted : List.of();
  }

  /** Those of the first full row that was read, or else what the cells need. */
  private List<Integer> widths(Table table, List<TableRow> models) {
    int count = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (TableRow model : models) {
      if (model.cells().size() == count && pieces(model).size() > count) {
        return pieces(model).stream()
            .limit(count)
            .map(it -> Math.max(1, Line.width(it) - 2))
            .toList();
      }
    }
    List<Integer> needed = new ArrayList<>(Collections.nCopies(count, 1));
    for (TableRow row : table.rows()) {
      for (int i = 0; i < row.cells().size(); i++) {
        needed.set(i, Math.max(needed.get(i), Line.width(spell(row.cells().get(i)))));
      }
    }
    return needed;
  }

  /** The line of a row, without indentation. */
  String line(TableRow row, @Nullable Node read) {
    if (row.rule() && read instanceof TableRow old && old.rule()) {
      return "|" + String.join("|", pieces(old));
    }
    if (row.rule()) {
      StringJoiner rule = new StringJoiner("+", "|", "|").setEmptyValue("|-|");
      widths.forEach(width -> rule.add("-".repeat(width + 2)));
      return rule.toString();
    }
    if (read instanceof TableRow old && !old.rule() && old.cells().size() == row.cells().size()) {
      return changedLine(row, old);
    }
    StringBuilder line = new StringBuilder("|");
    for (int i = 0; i < row.cells().size(); i++) {
      String text = spell(row.cells().get(i));
      int width = widths.isEmpty() ? 0 : widths.get(i);
      line.append(' ').append(text).append(padding(text, width)).append(" |");
    }
    return line.toString();
  }

  private String changedLine(TableRow row, TableRow old) {
    List<String> pieces = pieces(old);
    for (int i = 0; i < row.cells().size(); i++) {
      String piece = pieces.get(i);
      String text = spell(row.cells().get(i));
      if (!same(row.cells().get(i), old.cells().get(i)) && !text.equals(piece.strip())) {
        String padding = padding(text, Line.width(piece) - 2);
        boolean rightAligned = piece.startsWith("  ") && !piece.endsWith("  ");
        pieces.set(i, " " + (rightAligned ? padding + text : text + padding) + " ");
        if (i == pieces.size() - 1) {
          pieces.add(""); // Without a closing bar, an emptied last cell would be gone.
        }
      }
    }
    return "|" + String.join("|", pieces);
  }

  /** What stands after each bar of a row that was read. */
  private static List<String> pieces(TableRow read) {
    String line = Line.unindented(Line.texts(Stretch.of(read).text()).get(0));
    return new ArrayList<>(List.of(line.substring(1).split("\\|", -1)));
  }

  private String spell(TableCell cell) {
    return spelled.computeIfAbsent(
        cell,
        it ->
            Protection.spell(
                it.contents(), Setting.CELL, Hazards::atEdges, isUnchanged(it), reader));
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(0, width - Line.width(text)));
  }
}
