package io.github.org4j.export.layout;

import io.github.org4j.ast.GridTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cells of a table.el table.
 *
 * @param rows per row, the cells that start in it
 */
public record GridLayout(List<List<Cell>> rows) {
  /** A cell, with its lines as they are drawn. */
  public record Cell(int rowSpan, int columnSpan, List<String> lines) {}

  /** The cells, or nothing if the borders don't divide the drawing into rectangles. */
  public static Optional<GridLayout> of(GridTable table) {
    GridDrawing drawing = new GridDrawing(table.value());
    List<GridDrawing.Box> boxes = drawing.boxes();
    if (boxes.isEmpty()) {
      return Optional.empty();
    }
    int[] rowEdges = edges(boxes.stream().flatMapToInt(b -> IntStream.of(b.top(), b.bottom())));
    int[] columnEdges = edges(boxes.stream().flatMapToInt(b -> IntStream.of(b.left(), b.right())));
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 1; i < rowEdges.length; i++) {
      rows.add(new ArrayList<>());
    }
    for (GridDrawing.Box box : boxes) {
      rows.get(Arrays.binarySearch(rowEdges, box.top()))
          .add(
              new Cell(
                  span(rowEdges, box.top(), box.bottom()),
                  span(columnEdges, box.left(), box.right()),
                  drawing.linesInside(box)));
    }
    return Optional.of(new GridLayout(rows));
  }

  private static int[] edges(IntStream positions) {
    return positions.distinct().sorted().toArray();
  }

  private static int span(int[] edges, int from, int to) {
    return Arrays.binarySearch(edges, to) - Arrays.binarySearch(edges, from);
  }
}
