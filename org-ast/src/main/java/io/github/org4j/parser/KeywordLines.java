package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgElements;
import java.util.List;

/** Cuts lines of the form {@code #+KEY: value} into tokens. */
final class KeywordLines {
  private static final List<String> DUAL_KEYS = List.of("caption", "results");
  private static final List<String> SINGLE_KEYS =
      List.of(
          "name:",
          "header:",
          "headers:",
          "label:",
          "plot:",
          "result:",
          "data:",
          "resname:",
          "source:",
          "srcname:",
          "tblname:");

  private KeywordLines() {}

  /** The colon after a keyword's key: the last one in its first word. -1 if there is none. */
  static int colon(Input input, int key) {
    int at = key;
    int colon = -1;
    for (; !Chars.isSpace(input.chars[at]); at++) {
      colon = input.chars[at] == ':' && at > key ? at : colon;
    }
    return colon;
  }

  /** The colon after the key of an affiliated keyword, or -1 if the line is not one. */
  static int affiliatedColon(Input input, int key, int end) {
    char[] chars = input.chars;
    if (input.hasAnyCase(key, "attr_")) {
      int backend = key + "attr_".length();
      int at = backend;
      while (Chars.isAsciiAlnum(chars[at]) || chars[at] == '-' || chars[at] == '_') {
        at++;
      }
      return at > backend && chars[at] == ':' ? at : -1;
    }
    for (String dual : DUAL_KEYS) {
      if (input.hasAnyCase(key, dual)) {
        int after = key + dual.length();
        return chars[after] == ':' ? after : colonAfterOption(input, after, end);
      }
    }
    for (String single : SINGLE_KEYS) {
      if (input.hasAnyCase(key, single)) {
        return key + single.length() - 1;
      }
    }
    return -1;
  }

  /** The colon in {@code [option]:}, the last such on the line, or -1. */
  static int colonAfterOption(Input input, int open, int end) {
    for (int at = end - 1; input.chars[open] == '[' && at > open + 1; at--) {
      if (input.chars[at] == ':' && input.chars[at - 1] == ']') {
        return at;
      }
    }
    return -1;
  }

  static void scanAffiliated(Input input, int start, int end, Tokens tokens) {
    int key = input.skipBlanks(start) + "#+".length();
    int colon = affiliatedColon(input, key, end);
    int keyEnd = input.indexOf('[', key, colon);
    boolean caption = input.hasAnyCase(key, "caption");
    tokens.add(caption ? OrgElements.CAPTION : OrgElements.AFFILIATED, start);
    tokens.add(OrgElements.NAME, key, keyEnd);
    if (keyEnd < colon) {
      tokens.add(OrgElements.OPTION, keyEnd + 1, colon - 1);
    }
    addTrimmed(input, OrgElements.VALUE, colon + 1, end, tokens);
    tokens.add(OrgElements.END, end + 1);
  }

  /** Scans a keyword or a Babel call. */
  static void scan(Input input, int start, int end, Tokens tokens) {
    int key = input.skipBlanks(start) + "#+".length();
    if (input.hasAnyCase(key, "call:")) {
      tokens.add(OrgElements.CALL, start);
      scanCall(input, key + "call:".length(), end, tokens);
      return;
    }
    int colon = colon(input, key);
    tokens.add(OrgElements.KEYWORD, start);
    tokens.add(OrgElements.NAME, key, colon);
    addTrimmed(input, OrgElements.VALUE, colon + 1, end, tokens);
  }

  private static void scanCall(Input input, int name, int end, Tokens tokens) {
    int at = name;
    while (at < end && !Chars.isOneOf(input.chars[at], "[]()")) {
      at++;
    }
    addTrimmed(input, OrgElements.NAME, name, at, tokens);
    at = addBracketed(input, OrgElements.INSIDE_HEADER, at, end, "[]", tokens);
    at = addBracketed(input, OrgElements.ARGUMENTS, at, end, "()", tokens);
    addTrimmed(input, OrgElements.PARAMETERS, at, end, tokens);
  }

  private static int addBracketed(
      Input input, int type, int open, int end, String pair, Tokens tokens) {
    int depth = 0;
    for (int at = open; at < end && input.chars[open] == pair.charAt(0); at++) {
      if (input.chars[at] == pair.charAt(0)) {
        depth++;
      } else if (input.chars[at] == pair.charAt(1) && --depth == 0) {
        tokens.add(type, open + 1, at);
        return at + 1;
      }
    }
    return open;
  }

  static void addTrimmed(Input input, int type, int begin, int end, Tokens tokens) {
    int first = Math.min(input.skipBlanks(begin), end);
    tokens.add(type, first, input.trimEnd(first, end));
  }
}
