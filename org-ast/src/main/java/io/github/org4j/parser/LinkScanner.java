package io.github.org4j.parser;

import static io.github.org4j.parser.ObjectScanner.NO_OBJECT;

import io.github.org4j.parser.grammar.OrgObjects;

/** Scans bracket, angle and plain links, and the targets that links lead to. */
final class LinkScanner {
  /** Org's own bound on brackets within brackets in a plain link. */
  private static final int GROUP_DEPTH = 2;

  private final ObjectScanner run;
  private final Input input;
  private final String[] types;
  private final boolean anyHasUnderscore;

  LinkScanner(ObjectScanner run) {
    this.run = run;
    this.input = run.input;
    this.types = run.pass.syntax.linkTypes().toArray(new String[0]);
    boolean underscore = false;
    for (String type : types) {
      underscore |= type.indexOf('_') >= 0;
    }
    this.anyHasUnderscore = underscore;
  }

  int bracketed(int at) {
    int path = at + 2;
    int pathEnd = pathEnd(path);
    if (pathEnd == path || run.at(pathEnd) != ']') {
      return NO_OBJECT;
    }
    int description = pathEnd + 2;
    int close = pathEnd;
    int attributes = NO_OBJECT;
    if (run.at(pathEnd + 1) == '[') {
      close = run.find(Closer.DESCRIPTION, description + 1);
      attributes = run.pass.syntax.linkAttributes() ? attributes(description, close) : NO_OBJECT;
    } else if (run.at(pathEnd + 1) != ']') {
      return NO_OBJECT;
    }
    if (close == NO_OBJECT) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.LINK, at);
    run.part(OrgObjects.PATH, path, pathEnd);
    if (attributes != NO_OBJECT) {
      run.contents(description, attributes - "][".length(), Allowed.IN_DESCRIPTION);
      run.part(OrgObjects.ATTRIBUTES, attributes, close);
    } else if (close > pathEnd) {
      run.contents(description, close, Allowed.IN_DESCRIPTION);
    }
    return run.close(close + 2);
  }

  /** The first bracket that no backslash protects. */
  private int pathEnd(int from) {
    char[] chars = input.chars;
    int at = from;
    for (boolean escaped = false; at < run.end(); at++) {
      if ((chars[at] == ']' || chars[at] == '[') && !escaped) {
        break;
      }
      escaped = chars[at] == '\\' && !escaped;
    }
    return at;
  }

  /** The colon that starts a third part, as in {@code [[a][b][:class c]]}. */
  private int attributes(int description, int close) {
    for (int at = description; at < close; at++) {
      if (input.has(at, "][:")) {
        return at + "][".length();
      }
    }
    return NO_OBJECT;
  }

  int angled(int at) {
    if (!Chars.isAsciiLetter(run.at(at + 1))) {
      return NO_OBJECT;
    }
    for (String type : types) {
      if (run.at(at + 1 + type.length()) == ':' && input.hasAnyCase(at + 1, type)) {
        int close = run.find(Closer.ANGLE, at + 1);
        return run.at(close) == '>' ? run.leaf(OrgObjects.ANGLE_LINK, at, close + 1) : NO_OBJECT;
      }
    }
    return NO_OBJECT;
  }

  /** Stopping at colons and looking back is far cheaper than stopping at every word. */
  int plain(int colon) {
    if (Chars.isBlankOrBreak(run.at(colon + 1)) || !Chars.isAsciiAlnum(run.at(colon - 1))) {
      return NO_OBJECT;
    }
    int begin = colon;
    for (String type : types) {
      int start = colon - type.length();
      if (start < begin && run.startsWord(start) && input.hasAnyCase(start, type)) {
        begin = start;
      }
    }
    int end = begin < colon ? plainPathEnd(colon + 1) : NO_OBJECT;
    return end == NO_OBJECT ? NO_OBJECT : run.leaf(OrgObjects.PLAIN_LINK, begin, end);
  }

  /** An underscore in the name of a link type must not be taken for a subscript. */
  int plainWithUnderscore(int at) {
    if (!anyHasUnderscore) {
      return NO_OBJECT;
    }
    for (String type : types) {
      int start = at - type.indexOf('_');
      if (start <= at
          && run.startsWord(start)
          && run.at(start + type.length()) == ':'
          && input.hasAnyCase(start, type)) {
        return plain(start + type.length());
      }
    }
    return NO_OBJECT;
  }

  /** A path has two or more characters or groups, and doesn't end in punctuation. */
  private int plainPathEnd(int path) {
    int end = NO_OBJECT;
    for (int at = path, next; (next = unitEnd(at, GROUP_DEPTH)) != NO_OBJECT; at = next) {
      char last = run.at(next - 1);
      boolean endsWell =
          next > at + 1
              || (last < 0x80
                  ? Chars.isAsciiAlnum(last) || last == '/' || last == '-' || last < ' '
                  : Chars.isWord(last));
      end = endsWell && at > path ? next : end;
    }
    return end;
  }

  private int unitEnd(int at, int groupDepth) {
    return switch (run.at(at)) {
      case ' ', '\t', '\n', ')', ']', '>' -> NO_OBJECT;
      case '(', '[', '<' -> groupDepth == 0 ? NO_OBJECT : groupEnd(at, groupDepth);
      default -> at + (Character.isSurrogatePair(run.at(at), run.at(at + 1)) ? 2 : 1);
    };
  }

  private int groupEnd(int open, int groupDepth) {
    int at = open + 1;
    for (int next; (next = unitEnd(at, groupDepth - 1)) != NO_OBJECT; ) {
      at = next;
    }
    return Chars.isOneOf(run.at(at), ")]>") ? at + 1 : NO_OBJECT;
  }

  int target(int at) {
    boolean radio = run.at(at + 2) == '<';
    int name = at + (radio ? 3 : 2);
    int end = name;
    while (!Chars.isOneOf(run.at(end), "<>\n")) {
      end++;
    }
    if (end == name
        || Chars.isBlank(run.at(name))
        || Chars.isBlank(run.at(end - 1))
        || !run.has(end, radio ? ">>>" : ">>")) {
      return NO_OBJECT;
    }
    if (!radio) {
      return run.leaf(OrgObjects.TARGET, at, end + 2);
    }
    run.open(OrgObjects.RADIO_TARGET, at);
    run.contents(name, end, Allowed.MINIMAL);
    return run.close(end + 3);
  }
}
