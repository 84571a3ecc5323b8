package io.github.org4j.parser;

/** Finds where a paragraph ends, and reports lines in it that were meant to be something else. */
final class Paragraphs {
  private final Pass pass;
  private final Input input;
  private final Lines lines;

  Paragraphs(Pass pass, Lines lines) {
    this.pass = pass;
    this.input = pass.input;
    this.lines = lines;
  }

  int end(int first, int limit) {
    for (int line = first; line < limit; line++) {
      LineKind kind = lines.kind(line);
      if (kind == LineKind.TEXT) {
        continue;
      }
      if (line > first && kind == LineKind.AFFILIATED && isAttributesInside(line, limit)) {
        line = lines.skip(LineKind.AFFILIATED, line, limit) - 1;
      } else if (line > first && interrupts(line, limit)) {
        return line;
      } else {
        reportLookalike(line, limit);
      }
    }
    return limit;
  }

  private boolean interrupts(int line, int limit) {
    return switch (lines.kind(line)) {
      case TEXT -> false;
      case BLOCK_BEGIN, DRAWER_BEGIN, DRAWER_END, LATEX_BEGIN -> lines.closer(line) < limit;
      case KEYWORD, BLOCK_END, DYNAMIC_END -> isPlainKeyword(line);
      case NUMBERED_NOTE -> pass.legacy;
      default -> true;
    };
  }

  /** Only captions and results have an option in brackets; any other such line is text here. */
  private boolean isPlainKeyword(int line) {
    int key = lines.text(line) + "#+".length();
    int wordEnd = input.wordEnd(key);
    int bracket = input.indexOf('[', key + 1, wordEnd);
    return KeywordLines.colon(input, key) >= 0
        && (bracket == wordEnd
            || KeywordLines.colonAfterOption(input, bracket, lines.end(line)) < 0);
  }

  /** Org 7 let {@code #+ATTR_HTML:} lines stand between the lines of a paragraph. */
  private boolean isAttributesInside(int first, int limit) {
    int below = first;
    while (below < limit && input.hasAnyCase(lines.text(below), LegacyScanner.ATTRIBUTES)) {
      below++;
    }
    if (below == first || below == limit || lines.kind(below) != LineKind.TEXT) {
      return false;
    }
    int value = input.skipBlanks(lines.text(first) + LegacyScanner.ATTRIBUTES.length());
    // With today's spelling, the author most likely means the paragraph to end here.
    if (!pass.legacy && input.chars[value] != ':') {
      pass.problems.legacy(
          lines.text(first), "#+ATTR_HTML: inside a paragraph", "a blank line above it");
    }
    return pass.legacy;
  }

  private void reportLookalike(int line, int limit) {
    LineKind kind = lines.kind(line);
    int at = lines.text(line);
    if (kind == LineKind.NUMBERED_NOTE && !pass.legacy) {
      String label = input.text(at + 1, input.skipDigits(at + 1));
      pass.problems.legacy(at, "the footnote [" + label + "]", "[fn:" + label + "]");
    } else if (lines.closer(line) < limit) {
      return;
    } else if (kind == LineKind.BLOCK_BEGIN) {
      String name = input.text(at + "#+begin_".length(), input.wordEnd(at));
      reportUnclosed("unclosed-block", at, "#+END_" + name);
    } else if (kind == LineKind.DYNAMIC_BEGIN) {
      reportUnclosed("unclosed-block", at, "#+END:");
    } else if (kind == LineKind.DRAWER_BEGIN && isUpperCaseName(at)) {
      reportUnclosed("unclosed-drawer", at, ":END:");
    }
  }

  /** A lone {@code :smile:} is no attempt at a drawer, but {@code :LOGBOOK:} is. */
  private boolean isUpperCaseName(int colon) {
    char first = input.chars[colon + 1];
    return Character.isUpperCase(first) || input.hasAnyCase(colon, ":properties:");
  }

  private void reportUnclosed(String code, int at, String endLine) {
    pass.problems.warn(
        code,
        at,
        input.text(at, input.wordEnd(at))
            + " is read as text, because no "
            + endLine
            + " follows before the next headline or the end of what holds it; add that line,"
            + " and put a comma before lines inside that start with a star");
  }
}
