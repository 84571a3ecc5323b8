package io.github.org4j.export.layout;

import io.github.org4j.ast.*;
import java.util.*;

/** The cells of a table.el table. */
public record GridLayout(List<List<Cell>> rows) {
  /** A cell, with its lines as they are drawn. */
  public record Cell(int rowSpan, int columnSpan, List<String> lines) {}

  public static Optional<GridLayout> of(GridTable table) {
    return Optional.empty();
  }
}
