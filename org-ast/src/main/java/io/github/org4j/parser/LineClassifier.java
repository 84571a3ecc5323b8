package io.github.org4j.parser;

import io.github.org4j.ast.Syntax;

/** Tells the {@link LineKind} of a line, nearly always from its first characters. */
final class LineClassifier {
  private static final int INLINE_TASK_STARS = 15;
  private static final int RULE_HYPHENS = 5;

  private final Input input;
  private final char[] chars;
  private final boolean inlineTasks;

  LineClassifier(Input input, Syntax syntax) {
    this.input = input;
    this.chars = input.chars;
    this.inlineTasks = syntax.inlineTasks();
  }

  /**
   * @param at the index after the indentation
   * @param end the index of the line feed
   */
  LineKind classify(int start, int at, int end) {
    return switch (chars[at]) {
      case '\n' -> LineKind.BLANK;
      case '*' -> at == start ? stars(at) : bullet(at + 1);
      case '-' -> hyphens(at);
      case '+' -> isGridRule(at) ? LineKind.GRID_RULE : bullet(at + 1);
      case '|' -> LineKind.TABLE_ROW;
      case '#' -> chars[at + 1] == '+' ? hashPlus(at + 2, end) : marked(at, LineKind.COMMENT);
      case ':' -> colon(at);
      case '[' -> at == start ? footnote(at) : LineKind.TEXT;
      case '%' -> at == start && input.has(at, "%%(") ? LineKind.DIARY : LineKind.TEXT;
      case '\\' -> environmentNameEnd(at) > 0 ? LineKind.LATEX_BEGIN : LineKind.TEXT;
      case 'C', 'c' -> DatedLines.isClock(input, at) ? LineKind.CLOCK : LineKind.TEXT;
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(at);
      default -> LineKind.TEXT;
    };
  }

  /** The index of the brace after the name in {@code \begin{name}}, or -1. */
  int environmentNameEnd(int at) {
    if (!input.hasAnyCase(at, "\\begin{")) {
      return -1;
    }
    int begin = at + "\\begin{".length();
    int end = begin;
    while (Chars.isAsciiAlnum(chars[end]) || chars[end] == '*') {
      end++;
    }
    return end > begin && chars[end] == '}' ? end : -1;
  }

  private LineKind stars(int at) {
    int end = at;
    while (chars[end] == '*') {
      end++;
    }
    if (chars[end] == ' ') {
      return inlineTasks && end - at >= INLINE_TASK_STARS
          ? LineKind.INLINE_TASK
          : LineKind.HEADLINE;
    }
    return end == at + 1 && Chars.isBlankOrBreak(chars[end]) ? LineKind.LONE_STAR : LineKind.TEXT;
  }

  private LineKind bullet(int after) {
    return Chars.isBlankOrBreak(chars[after]) ? LineKind.ITEM : LineKind.TEXT;
  }

  private LineKind number(int at) {
    int end = input.skipDigits(at);
    return chars[end] == '.' || chars[end] == ')' ? bullet(end + 1) : LineKind.TEXT;
  }

  private LineKind hyphens(int at) {
    int end = skipHyphens(at);
    return end - at >= RULE_HYPHENS && input.restIsBlank(end)
        ? LineKind.HORIZONTAL_RULE
        : bullet(at + 1);
  }

  private boolean isGridRule(int at) {
    int corner = at;
    while (chars[corner] == '+' && chars[corner + 1] == '-') {
      corner = skipHyphens(corner + 1);
    }
    return corner > at && chars[corner] == '+' && input.restIsBlank(corner + 1);
  }

  private int skipHyphens(int from) {
    int at = from;
    while (chars[at] == '-') {
      at++;
    }
    return at;
  }

  private LineKind marked(int at, LineKind kind) {
    return chars[at + 1] == ' ' || chars[at + 1] == '\n' ? kind : LineKind.TEXT;
  }

  private LineKind colon(int at) {
    int end = skipLabel(at + 1);
    if (end == at + 1 || chars[end] != ':' || !input.restIsBlank(end + 1)) {
      return marked(at, LineKind.FIXED_WIDTH);
    }
    return input.hasAnyCase(at, ":end:") ? LineKind.DRAWER_END : LineKind.DRAWER_BEGIN;
  }

  private LineKind footnote(int at) {
    boolean named = input.hasAnyCase(at, "[fn:");
    int begin = at + (named ? "[fn:".length() : 1);
    int end = named ? skipLabel(begin) : input.skipDigits(begin);
    if (end == begin || chars[end] != ']') {
      return LineKind.TEXT;
    }
    return named ? LineKind.FOOTNOTE : LineKind.NUMBERED_NOTE;
  }

  private int skipLabel(int from) {
    int at = from;
    while (Chars.isLabel(chars[at])) {
      at++;
    }
    return at;
  }

  private LineKind hashPlus(int key, int end) {
    int wordEnd = input.wordEnd(key);
    int length = wordEnd - key;
    if (input.hasAnyCase(key, "begin_") && length > "begin_".length()) {
      return LineKind.BLOCK_BEGIN;
    }
    if (input.hasAnyCase(key, "begin:") && !input.restIsBlank(key + "begin:".length())) {
      return LineKind.DYNAMIC_BEGIN;
    }
    if (input.hasAnyCase(key, "end") && input.restIsBlank(wordEnd)) {
      if (length == "end".length() || (length == "end:".length() && chars[wordEnd - 1] == ':')) {
        return LineKind.DYNAMIC_END;
      }
      if (input.hasAnyCase(key, "end_") && length > "end_".length()) {
        return LineKind.BLOCK_END;
      }
    }
    if (KeywordLines.affiliatedColon(input, key, end) >= 0) {
      return LineKind.AFFILIATED;
    }
    return KeywordLines.colon(input, key) >= 0 ? LineKind.KEYWORD : LineKind.TEXT;
  }
}
