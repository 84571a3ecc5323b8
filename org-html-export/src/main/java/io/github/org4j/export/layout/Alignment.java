package io.github.org4j.export.layout;

/** Where the text of a column stands. */
public enum Alignment {
  LEFT,
  CENTER,
  RIGHT
}
