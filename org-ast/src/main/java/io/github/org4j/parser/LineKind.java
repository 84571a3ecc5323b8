package io.github.org4j.parser;

/** What a line looks like by itself. Whether it is that depends on the lines around it. */
enum LineKind {
  BLANK,
  TEXT,
  HEADLINE,
  INLINE_TASK,
  /** A star in the first column that no space follows. It is text, but starts a new paragraph. */
  LONE_STAR,
  ITEM,
  TABLE_ROW,
  GRID_RULE,
  COMMENT,
  FIXED_WIDTH,
  HORIZONTAL_RULE,
  DRAWER_BEGIN,
  DRAWER_END,
  BLOCK_BEGIN,
  BLOCK_END,
  DYNAMIC_BEGIN,
  DYNAMIC_END,
  KEYWORD,
  AFFILIATED,
  LATEX_BEGIN,
  FOOTNOTE,
  /** {@code [1]} in the first column, which defines a footnote in the legacy dialect. */
  NUMBERED_NOTE,
  DIARY,
  CLOCK
}
