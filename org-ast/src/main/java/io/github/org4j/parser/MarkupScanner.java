package io.github.org4j.parser;

import static io.github.org4j.parser.ObjectScanner.NO_OBJECT;

import io.github.org4j.parser.grammar.OrgObjects;

/** Scans emphasis, code, subscripts and superscripts. */
final class MarkupScanner {
  private static final String MARKERS = "*/_+~=";
  private static final Closer[] CLOSERS = {
    Closer.BOLD,
    Closer.ITALIC,
    Closer.UNDERLINE,
    Closer.STRIKE_THROUGH,
    Closer.CODE,
    Closer.VERBATIM
  };
  private static final int[] TYPES = {
    OrgObjects.BOLD,
    OrgObjects.ITALIC,
    OrgObjects.UNDERLINE,
    OrgObjects.STRIKE_THROUGH,
    OrgObjects.CODE,
    OrgObjects.VERBATIM
  };

  /** Org's own bound on brackets within brackets in a script. */
  private static final int SCRIPT_DEPTH = 3;

  private final ObjectScanner run;
  private final boolean cjkEmphasis;

  MarkupScanner(ObjectScanner run) {
    this.run = run;
    this.cjkEmphasis = run.pass.syntax.cjkEmphasis();
  }

  int emphasis(int open) {
    if (!mayPrecedeMarker(run.at(open - 1)) || Chars.isSpace(run.at(open + 1))) {
      return NO_OBJECT;
    }
    char marker = run.at(open);
    int kind = MARKERS.indexOf(marker);
    int close = run.find(CLOSERS[kind], open + 2);
    if (close == NO_OBJECT) {
      close = run.end() - 1;
      if (close < open + 2 || run.at(close) != marker || Chars.isSpace(run.at(close - 1))) {
        return NO_OBJECT;
      }
    }
    if (marker == '~' || marker == '=') {
      return run.leaf(TYPES[kind], open, close + 1);
    }
    run.open(TYPES[kind], open);
    run.contents(open + 1, close, Allowed.STANDARD);
    return run.close(close + 1);
  }

  private boolean mayPrecedeMarker(char c) {
    return Chars.isSpace(c)
        || c == '('
        || c == '-'
        || c == '"'
        || c == '\''
        || c == '{'
        || (cjkEmphasis && (Chars.isCjk(c) || Character.isLowSurrogate(c)));
  }

  int subscript(int at) {
    return script(OrgObjects.SUBSCRIPT, at);
  }

  int superscript(int at) {
    return run.at(at + 1) == '\\' ? NO_OBJECT : script(OrgObjects.SUPERSCRIPT, at);
  }

  private int script(int type, int at) {
    if (Chars.isSpace(run.at(at - 1))) {
      return NO_OBJECT;
    }
    char first = run.at(at + 1);
    int end =
        switch (first) {
          case '{' -> groupEnd(at + 1, '}');
          case '(' -> groupEnd(at + 1, ')');
          case '*' -> at + 2;
          default -> wordEnd(first == '+' || first == '-' ? at + 2 : at + 1);
        };
    if (end == NO_OBJECT) {
      return NO_OBJECT;
    }
    run.open(type, at);
    if (first == '{') {
      run.part(OrgObjects.BRACES, at + 1, end);
      run.contents(at + 2, end - 1, Allowed.STANDARD);
    } else {
      run.contents(at + 1, end, Allowed.STANDARD);
    }
    return run.close(end);
  }

  private int groupEnd(int open, char closer) {
    char opener = run.at(open);
    int depth = 0;
    for (int at = open; at < run.end() && depth <= SCRIPT_DEPTH; at++) {
      if (run.at(at) == opener) {
        depth++;
      } else if (run.at(at) == closer && --depth == 0) {
        return at + 1;
      }
    }
    return NO_OBJECT;
  }

  private int wordEnd(int from) {
    int end = NO_OBJECT;
    for (int at = from; at < run.end(); at++) {
      if (Chars.isAlnum(run.input.chars, at)) {
        end = at + 1;
      } else if (!Chars.isOneOf(run.at(at), ".,\\")) {
        break;
      }
    }
    return end;
  }
}
