package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgElements;

/** Emits the rows, cells and formulas of a table. */
final class TableScanner {
  private static final String FORMULAS = "#+tblfm: ";

  private final Input input;
  private final Lines lines;
  private final Tokens tokens;

  /** Lines before this one are known to lie in a drawing that is no table. */
  private int drawingEnd;

  TableScanner(Input input, Lines lines, Tokens tokens) {
    this.input = input;
    this.lines = lines;
    this.tokens = tokens;
  }

  int scan(int first, int limit) {
    int end = lines.skip(LineKind.TABLE_ROW, first, limit);
    for (int line = first; line < end; line++) {
      row(line);
    }
    return formulas(end, limit);
  }

  /** A table.el table starts and ends with a rule. */
  int scanGrid(int first, int limit) {
    if (first < drawingEnd) {
      return ElementScanner.NO_ELEMENT;
    }
    int end = first + 1;
    while (end < limit && Chars.isOneOf(input.chars[lines.text(end)], "+|")) {
      end++;
    }
    if (end == first + 1 || lines.kind(end - 1) != LineKind.GRID_RULE) {
      drawingEnd = end;
      return ElementScanner.NO_ELEMENT;
    }
    tokens.add(OrgElements.GRID, lines.start(first), lines.start(end));
    return formulas(end, limit);
  }

  private void row(int line) {
    int at = lines.text(line) + 1;
    if (input.chars[at] == '-') {
      tokens.add(OrgElements.RULE_ROW, lines.start(line), lines.start(line + 1));
      return;
    }
    tokens.add(OrgElements.ROW, lines.start(line));
    int end = input.trimEnd(at, lines.end(line));
    while (at < end) {
      int bar = input.indexOf('|', at, end);
      tokens.add(OrgElements.CELL, at, Math.min(bar + 1, end));
      KeywordLines.addTrimmed(input, OrgElements.VALUE, at, bar, tokens);
      at = bar + 1;
    }
    tokens.add(OrgElements.END, lines.start(line + 1));
  }

  private int formulas(int from, int limit) {
    int line = from;
    for (; line < limit && input.hasAnyCase(lines.text(line), FORMULAS); line++) {
      int value = lines.text(line) + FORMULAS.length();
      KeywordLines.addTrimmed(input, OrgElements.FORMULA, value, lines.end(line), tokens);
    }
    return line;
  }
}
