package io.github.org4j.parser;

import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.grammar.OrgElements;
import java.util.HashSet;
import java.util.Set;

/** Cuts the line of a headline or inline task into tokens. */
final class HeadingScanner {
  private static final String COMMENT = "COMMENT";

  private final Input input;
  private final char[] chars;
  private final Set<String> todoKeywords;

  HeadingScanner(Input input, Syntax syntax) {
    this.input = input;
    this.chars = input.chars;
    this.todoKeywords = new HashSet<>(syntax.todoKeywords());
    todoKeywords.addAll(syntax.doneKeywords());
  }

  void scan(int start, int lineEnd, Tokens tokens) {
    int stars = input.wordEnd(start);
    tokens.add(OrgElements.STARS, start, stars);
    int at = input.skipBlanks(stars);
    int wordEnd = input.wordEnd(at);
    if (chars[wordEnd] != '\t' && todoKeywords.contains(input.text(at, wordEnd))) {
      tokens.add(OrgElements.TODO_KEYWORD, at, wordEnd);
      at = input.skipBlanks(wordEnd);
    }
    int priorityEnd = priorityEnd(at);
    if (priorityEnd >= 0) {
      tokens.add(OrgElements.PRIORITY, at + "[#".length(), priorityEnd);
      at = input.skipBlanks(priorityEnd + 1);
    }
    if (input.has(at, COMMENT) && Chars.isOneOf(chars[at + COMMENT.length()], " \n")) {
      tokens.add(OrgElements.COMMENT_MARK, at, at + COMMENT.length());
      at = input.skipBlanks(at + COMMENT.length());
    }
    int end = input.trimEnd(at, lineEnd);
    int tags = tagsBegin(at, end);
    if (tags > at) {
      tokens.add(OrgElements.TITLE, at, input.trimEnd(at, tags));
    }
    if (tags < end) {
      tokens.add(OrgElements.TAGS, tags + 1, end - 1);
    }
  }

  /** The closing bracket of {@code [#A]} or {@code [#12]}, or -1. */
  private int priorityEnd(int at) {
    if (!input.has(at, "[#")) {
      return -1;
    }
    int value = at + "[#".length();
    int end = Chars.isAsciiLetter(chars[value]) ? value + 1 : input.skipDigits(value);
    return end > value && end <= value + 2 && chars[end] == ']' ? end : -1;
  }

  /** The first colon of the tags, or the end if the line has none. */
  private int tagsBegin(int title, int end) {
    if (chars[end - 1] != ':') {
      return end;
    }
    int at = end;
    while (at > title && (Chars.isAlnum(chars, at - 1) || Chars.isOneOf(chars[at - 1], ":_@#%"))) {
      at--;
    }
    boolean standsApart = at == title || Chars.isBlank(chars[at - 1]);
    return standsApart && chars[at] == ':' && end - at > 2 ? at : end;
  }
}
