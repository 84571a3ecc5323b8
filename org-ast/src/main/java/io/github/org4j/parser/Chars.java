package io.github.org4j.parser;

/** Classes of characters, as Emacs draws them in an Org buffer. */
final class Chars {
  static final int TAB_WIDTH = 8;

  /** Beyond ASCII, Emacs takes a character for part of a word unless it is in these ranges. */
  private static final char[] NON_WORD_RANGES = {
    0x00A0, 0x00A4, 0x00A6, 0x00B1, 0x00B4, 0x00B4, 0x00B6, 0x00B6, 0x00B8, 0x00B8, 0x00BA, 0x00BF,
    0x00D7, 0x00D7, 0x00F7, 0x00F7, 0x2000, 0x2026, 0x202F, 0x205F, 0x20AC, 0x20AC, 0x2190, 0x244F,
    0x2500, 0x254B, 0x25A0, 0x25D1, 0x2605, 0x2606, 0x2E00, 0x2E7F, 0x3000, 0x3003, 0x3008, 0x301C,
    0x30FB, 0x30FB, 0xFF01, 0xFF0F, 0xFF1B, 0xFF20, 0xFF3B, 0xFF40, 0xFF5B, 0xFF65
  };

  private Chars() {}

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isBlankOrBreak(char c) {
    return c <= ' ' && (c == ' ' || c == '\t' || c == '\n');
  }

  /** White space, the zero-width space that authors use to escape markup included. */
  static boolean isSpace(char c) {
    if (c < 0xA0) {
      return isBlankOrBreak(c) || c == '\f';
    }
    return c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x205F || c == 0x3000;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isAsciiAlnum(char c) {
    return isAsciiLetter(c) || isDigit(c);
  }

  /** Whether the character that has a half or the whole at an index is a letter, mark or digit. */
  static boolean isAlnum(char[] chars, int at) {
    char c = chars[at];
    if (c < 0x80) {
      return isAsciiAlnum(c);
    }
    int start = Character.isLowSurrogate(c) && at > 0 ? at - 1 : at;
    int codePoint = Character.codePointAt(chars, start);
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.LETTER_NUMBER
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  static boolean isWord(char c) {
    if (c < 0x80) {
      return isAsciiAlnum(c) || c == '$' || c == '%' || c == '\'';
    }
    for (int i = 0; i < NON_WORD_RANGES.length && c >= NON_WORD_RANGES[i]; i += 2) {
      if (c <= NON_WORD_RANGES[i + 1]) {
        return false;
      }
    }
    return true;
  }

  /** What the name of a drawer or the label of a footnote is made of. */
  static boolean isLabel(char c) {
    return isWord(c) || c == '-' || c == '_';
  }

  /** Whether a Latin word can start after this character. A change of script starts a word, too. */
  static boolean endsBeforeLatin(char c) {
    boolean latin = c < 0x370 || (c >= 0x1E00 && c <= 0x1EFF);
    return !latin || !isWord(c);
  }

  /** Chinese and Japanese writing, with its punctuation. */
  static boolean isCjk(char c) {
    return (c >= 0x2E80 && c <= 0x9FFF)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFE30 && c <= 0xFE4F)
        || (c >= 0xFF00 && c <= 0xFFEF)
        || (c >= 0xD840 && c <= 0xD8BF);
  }

  static boolean isOneOf(char c, String set) {
    return set.indexOf(c) >= 0;
  }

  static char lowerAscii(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }

  static int nextColumn(int column, char c) {
    return c == '\t' ? column + TAB_WIDTH - column % TAB_WIDTH : column + 1;
  }
}
