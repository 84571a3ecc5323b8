package io.github.org4j.parser;

/**
 * Sets of the kinds of object that a container may hold, as bits. Emphasis, code, entities, LaTeX
 * and scripts are allowed everywhere, and so have no bit.
 */
final class Allowed {
  static final int MINIMAL = 0;
  static final int LINE_BREAK = 1;
  static final int LINK = 1 << 1;
  static final int FOOTNOTE = 1 << 2;
  static final int CITATION = 1 << 3;
  static final int TARGET = 1 << 4;
  static final int TIMESTAMP = 1 << 5;
  static final int COOKIE = 1 << 6;
  static final int BABEL = 1 << 7;
  static final int MACRO_OR_SNIPPET = 1 << 8;

  static final int STANDARD = (1 << 9) - 1;
  static final int IN_TITLE = STANDARD & ~LINE_BREAK;
  static final int IN_CAPTION = STANDARD & ~FOOTNOTE;
  static final int IN_CELL = IN_TITLE & ~(COOKIE | BABEL);
  static final int IN_DESCRIPTION = COOKIE | BABEL | MACRO_OR_SNIPPET;
  static final int IN_CITATION = IN_TITLE & ~(LINK | FOOTNOTE | CITATION);

  private Allowed() {}
}
