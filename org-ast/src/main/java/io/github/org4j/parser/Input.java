package io.github.org4j.parser;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeBuilder;
import java.util.Arrays;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * A source as the scanners see it: without a byte-order mark, and with every line, the last one
 * too, ended by a line feed. So no scan along a line needs a bounds check.
 */
final class Input {
  private static final int[] NONE_DROPPED = {};

  final char[] chars;
  final int length;
  private final Source source;
  private final String text;

  /** For each character left out, the index here of the one that followed it. */
  private final int[] dropped;

  private char[] scratch = {};

  Input(Source source) {
    this.source = source;
    String raw = source.text();
    if (raw.indexOf('\r') < 0 && !raw.startsWith("\uFEFF")) {
      text = raw;
      dropped = NONE_DROPPED;
    } else {
      char[] kept = new char[raw.length()];
      int[] gaps = new int[16];
      int size = 0;
      for (int i = 0; i < raw.length(); i++) {
        char c = raw.charAt(i);
        if ((c == '\n' && i > 0 && raw.charAt(i - 1) == '\r') || (c == '\uFEFF' && i == 0)) {
          gaps = i - size < gaps.length ? gaps : Arrays.copyOf(gaps, gaps.length * 2);
          gaps[i - size] = size;
        } else {
          kept[size++] = c == '\r' ? '\n' : c;
        }
      }
      text = new String(kept, 0, size);
      dropped = Arrays.copyOf(gaps, raw.length() - size);
    }
    length = text.isEmpty() || text.endsWith("\n") ? text.length() : text.length() + 1;
    chars = new char[length + 1];
    text.getChars(0, text.length(), chars, 0);
    Arrays.fill(chars, text.length(), chars.length, '\n');
  }

  /** Room to put a text together in, until the next call. */
  char[] scratch(int size) {
    if (scratch.length < size) {
      scratch = new char[Math.max(size, Math.min(length, 2 * scratch.length))];
    }
    return scratch;
  }

  /** The length without the line feed that was added. */
  int writtenLength() {
    return text.length();
  }

  /** The index of the line feed that ends the line. */
  int lineEnd(int from) {
    int found = text.indexOf('\n', from);
    return found < 0 ? text.length() : found;
  }

  int skipBlanks(int from) {
    int at = from;
    while (Chars.isBlank(chars[at])) {
      at++;
    }
    return at;
  }

  int skipDigits(int from) {
    int at = from;
    while (Chars.isDigit(chars[at])) {
      at++;
    }
    return at;
  }

  /** The index of the next blank or line end. */
  int wordEnd(int from) {
    int at = from;
    while (!Chars.isBlankOrBreak(chars[at])) {
      at++;
    }
    return at;
  }

  /** Where a stretch ends without its trailing blanks. */
  int trimEnd(int begin, int end) {
    int at = end;
    while (at > begin && Chars.isBlank(chars[at - 1])) {
      at--;
    }
    return at;
  }

  boolean restIsBlank(int from) {
    return chars[skipBlanks(from)] == '\n';
  }

  /** The first index of a character in a stretch, or its end. */
  int indexOf(char wanted, int begin, int end) {
    int at = begin;
    while (at < end && chars[at] != wanted) {
      at++;
    }
    return at;
  }

  /** The next index of a word whose first character is rare, or -1. */
  int find(String word, int from) {
    int at = text.indexOf(word.charAt(0), from);
    while (at >= 0 && !has(at, word)) {
      at = text.indexOf(word.charAt(0), at + 1);
    }
    return at;
  }

  boolean has(int at, String word) {
    return text.startsWith(word, at);
  }

  /** Whether an ASCII word, given in lower case, stands there in any case. */
  boolean hasAnyCase(int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Chars.lowerAscii(chars[at + i]) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The column of an index, with tab stops every eight columns. */
  int column(int lineStart, int at) {
    int column = 0;
    for (int i = lineStart; i < at; i++) {
      column = Chars.nextColumn(column, chars[i]);
    }
    return column;
  }

  String text(int begin, int end) {
    return end <= text.length()
        ? text.substring(begin, end)
        : new String(chars, begin, end - begin);
  }

  /** The text of a token, or an empty string for an optional one that is absent. */
  String text(@Nullable Token token) {
    return token == null ? "" : text(Lexeme.begin(token), Lexeme.end(token));
  }

  @Nullable String textOrNull(@Nullable Token token) {
    return token == null ? null : text(token);
  }

  /** The number at an index. One too long for an int counts as the largest int. */
  int number(int begin) {
    return number(begin, skipDigits(begin));
  }

  int number(int begin, int end) {
    long value = 0;
    for (int at = begin; at < end; at++) {
      value = Math.min(value * 10 + chars[at] - '0', Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** The place of an index, for a diagnostic. */
  Span span(int at) {
    return source.span(inSource(at), inSource(at));
  }

  <N extends Node> N place(NodeBuilder<N> node, int begin, int end) {
    return node.buildAt(source, inSource(begin), inSource(end));
  }

  <N extends Node> N place(NodeBuilder<N> node, ParserRuleContext rule) {
    return place(node, Lexeme.begin(rule.start), Lexeme.end(rule.stop));
  }

  private int inSource(int index) {
    int at = Math.min(index, text.length());
    if (dropped.length == 0) {
      return at;
    }
    int found = Arrays.binarySearch(dropped, at);
    return at + (found >= 0 ? found + 1 : -found - 1);
  }
}
