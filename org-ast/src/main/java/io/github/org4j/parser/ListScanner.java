package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgElements;

/** Turns indentation into nesting: emits the items of a list. */
final class ListScanner {
  private final Input input;
  private final char[] chars;
  private final Lines lines;
  private final Tokens tokens;
  private final ElementScanner elements;

  ListScanner(Input input, Lines lines, Tokens tokens, ElementScanner elements) {
    this.input = input;
    this.chars = input.chars;
    this.lines = lines;
    this.tokens = tokens;
    this.elements = elements;
  }

  int scan(int first, int limit) {
    int indentation = lines.indentation(first);
    for (int line = first; ; ) {
      int next = itemEnd(line, indentation, limit);
      int end = lines.trimBlank(line, next);
      boolean goesOn =
          next < limit
              && lines.kind(next) == LineKind.ITEM
              && lines.indentation(next) == indentation;
      elements.contents(line, head(line), end);
      tokens.add(OrgElements.END, lines.start(goesOn ? next : end));
      if (!goesOn) {
        return end;
      }
      line = next;
    }
  }

  /** The first line that is not indented below the bullet, or the first of two blank ones. */
  private int itemEnd(int first, int indentation, int limit) {
    for (int line = first + 1; line < limit; line++) {
      LineKind kind = lines.kind(line);
      if (kind == LineKind.BLANK) {
        if (lines.isGap(line, limit)) {
          return line;
        }
      } else if (kind != LineKind.INLINE_TASK && lines.indentation(line) <= indentation) {
        return line;
      } else if (hidesIndentation(kind) && lines.closer(line) < limit) {
        line = lines.closer(line);
      }
    }
    return limit;
  }

  private static boolean hidesIndentation(LineKind kind) {
    return kind == LineKind.BLOCK_BEGIN
        || kind == LineKind.DRAWER_BEGIN
        || kind == LineKind.DYNAMIC_BEGIN
        || kind == LineKind.INLINE_TASK;
  }

  /** Emits bullet, counter, check box and tag, and returns where the contents begin. */
  private int head(int line) {
    int bullet = lines.text(line);
    int bulletEnd = input.wordEnd(bullet);
    tokens.add(OrgElements.ITEM, lines.start(line));
    tokens.add(OrgElements.BULLET, bullet, bulletEnd);
    int at = checkbox(counter(input.skipBlanks(bulletEnd)));
    return Chars.isDigit(chars[bullet]) ? at : tag(at, lines.end(line));
  }

  private int counter(int at) {
    if (!input.has(at, "[@")) {
      return at;
    }
    int value = at + (input.hasAnyCase(at, "[@start:") ? "[@start:" : "[@").length();
    int end = Chars.isAsciiLetter(chars[value]) ? value + 1 : input.skipDigits(value);
    if (end == value || chars[end] != ']') {
      return at;
    }
    tokens.add(OrgElements.COUNTER, value, end);
    return input.skipBlanks(end + 1);
  }

  private int checkbox(int at) {
    if (chars[at] != '['
        || !Chars.isOneOf(chars[at + 1], " Xx-")
        || chars[at + 2] != ']'
        || !Chars.isBlankOrBreak(chars[at + 3])) {
      return at;
    }
    tokens.add(OrgElements.CHECKBOX, at + 1, at + 2);
    return input.skipBlanks(at + 3);
  }

  private int tag(int at, int end) {
    for (int colons = end - 2; colons > at; colons--) {
      if (chars[colons] == ':'
          && chars[colons + 1] == ':'
          && Chars.isBlank(chars[colons - 1])
          && Chars.isBlankOrBreak(chars[colons + 2])) {
        tokens.add(OrgElements.TAG, at, input.trimEnd(at, colons));
        return input.skipBlanks(colons + 2);
      }
    }
    return at;
  }
}
