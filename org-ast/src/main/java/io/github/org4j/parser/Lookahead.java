package io.github.org4j.parser;

import java.util.Arrays;

/**
 * Finds closers in one run of objects. Each search is remembered, and openers are met from left to
 * right, so a thousand unclosed openers cost one pass over the run, not a thousand.
 */
final class Lookahead {
  static final int ABSENT = Integer.MAX_VALUE;
  private static final int CLOSERS = Closer.values().length;
  private static final String BRACKETS = "[]{}()";
  private static final int[] UNPAIRED = {};

  private final Input input;
  private final char[] chars;
  private final boolean cjkEmphasis;
  private final int[] searchedFrom = new int[CLOSERS];
  private final int[] found = new int[CLOSERS];
  private int searched;
  private int begin;
  private int end;
  private int[] partners = UNPAIRED;

  Lookahead(Input input, boolean cjkEmphasis) {
    this.input = input;
    this.chars = input.chars;
    this.cjkEmphasis = cjkEmphasis;
  }

  void reset(int begin, int end) {
    this.begin = begin;
    this.end = end;
    searched = 0;
    partners = UNPAIRED;
  }

  /** The index of the first closer at or after an index, or {@link #ABSENT}. */
  @SuppressWarnings("EnumOrdinal") // Ints by kind, without boxing.
  int find(Closer closer, int from) {
    int slot = closer.ordinal();
    if ((searched & (1 << slot)) == 0 || from < searchedFrom[slot] || from > found[slot]) {
      searched |= 1 << slot;
      searchedFrom[slot] = from;
      found[slot] = search(closer, from);
    }
    return found[slot];
  }

  /** The bracket that balances the one at an index, or {@link #ABSENT}. */
  int partner(int open) {
    if (partners.length == 0) {
      pairBrackets();
    }
    return partners[open - begin];
  }

  private int search(Closer closer, int from) {
    if (closer.text.isEmpty()) {
      for (int at = from; at < end; at++) {
        if (closes(closer, at)) {
          return at;
        }
      }
      return ABSENT;
    }
    char first = closer.text.charAt(0);
    for (int at = from; (at = input.indexOf(first, at, end)) < end; at++) {
      if (closes(closer, at)) {
        return at;
      }
    }
    return ABSENT;
  }

  private boolean closes(Closer closer, int at) {
    char c = chars[at];
    return switch (closer) {
      case BOLD, ITALIC, UNDERLINE, STRIKE_THROUGH, CODE, VERBATIM -> closesEmphasis(at);
      case STAMP -> c == ']' || c == '>' || c == '\n';
      case DIARY_STAMP -> c == '>' || c == '\n';
      case ANGLE ->
          c == '>' || (c == '\n' && Chars.isOneOf(chars[input.skipBlanks(at + 1)], ">\n"));
      case CITATION_KEY -> c == '@' && NoteScanner.isKey(chars[at + 1]);
      case SOURCE_NAME -> Chars.isBlankOrBreak(c) || c == '[' || c == '{';
      case CALL_NAME -> Chars.isBlankOrBreak(c) || c == '[' || c == '(';
      default -> input.has(at, closer.text);
    };
  }

  private boolean closesEmphasis(int at) {
    char after = chars[at + 1];
    return !Chars.isSpace(chars[at - 1])
        && (Chars.isSpace(after)
            || Chars.isOneOf(after, "-.,;:!?'\")}\\[")
            || (cjkEmphasis && Chars.isCjk(after)));
  }

  /** Each kind of bracket is balanced by itself. An open one's slot links to the one around it. */
  private void pairBrackets() {
    partners = new int[end - begin];
    int[] innermost = new int[BRACKETS.length() / 2];
    Arrays.fill(innermost, -1);
    for (int at = begin; at < end; at++) {
      int bracket =
          switch (chars[at]) {
            case '[', ']', '{', '}', '(', ')' -> BRACKETS.indexOf(chars[at]);
            default -> -1;
          };
      if (bracket < 0) {
        continue;
      }
      int open = innermost[bracket / 2];
      if (bracket % 2 == 0) {
        partners[at - begin] = open;
        innermost[bracket / 2] = at - begin;
      } else if (open >= 0) {
        innermost[bracket / 2] = partners[open];
        partners[open] = at;
      }
    }
    for (int unclosed : innermost) {
      for (int open = unclosed; open >= 0; ) {
        int outer = partners[open];
        partners[open] = ABSENT;
        open = outer;
      }
    }
  }
}
