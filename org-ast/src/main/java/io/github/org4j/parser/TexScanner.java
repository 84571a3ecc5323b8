package io.github.org4j.parser;

import static io.github.org4j.parser.ObjectScanner.NO_OBJECT;

import io.github.org4j.ast.Entity;
import io.github.org4j.parser.grammar.OrgObjects;
import java.util.List;

/** Scans what Org took from TeX: entities, LaTeX fragments and line breaks. */
final class TexScanner {
  private static final List<String> NAMES_WITH_DIGITS =
      List.of("there4", "sup1", "sup2", "sup3", "frac12", "frac14", "frac32", "frac34");

  /** Characters that Emacs counts as parts of names, not as punctuation. */
  private static final String SYMBOLS = "&*+-/=\\_|~";

  private final ObjectScanner run;

  TexScanner(ObjectScanner run) {
    this.run = run;
  }

  int backslash(int at) {
    char next = run.at(at + 1);
    return switch (next) {
      case '\\' -> lineBreak(at);
      case '(' -> delimited(at, Closer.INLINE_MATH);
      case '[' -> delimited(at, Closer.DISPLAY_MATH);
      case '_' -> spaceEntity(at);
      default -> Chars.isAsciiLetter(next) ? command(at) : NO_OBJECT;
    };
  }

  int dollar(int at) {
    if (run.at(at + 1) == '$') {
      return delimited(at, Closer.DOLLARS);
    }
    if (run.at(at - 1) == '$' || Chars.isOneOf(run.at(at + 1), " \t\n,.;")) {
      return NO_OBJECT;
    }
    int close = run.find(Closer.DOLLAR, at + 1);
    if (close == NO_OBJECT || Chars.isOneOf(run.at(close - 1), " \t\n,.")) {
      return NO_OBJECT;
    }
    char after = run.at(close + 1);
    return after == '\'' || !(Chars.isWord(after) || Chars.isOneOf(after, SYMBOLS))
        ? run.leaf(OrgObjects.LATEX, at, close + 1)
        : NO_OBJECT;
  }

  private int lineBreak(int at) {
    if (!run.allows(Allowed.LINE_BREAK) || run.at(at - 1) == '\\') {
      return NO_OBJECT;
    }
    int end = at + 2;
    while (Chars.isBlank(run.at(end))) {
      end++;
    }
    return run.at(end) == '\n'
        ? run.leaf(OrgObjects.LINE_BREAK, at, Math.min(end + 1, run.end()))
        : NO_OBJECT;
  }

  private int delimited(int at, Closer closer) {
    int close = run.find(closer, at + 2);
    return close == NO_OBJECT ? NO_OBJECT : run.leaf(OrgObjects.LATEX, at, close + 2);
  }

  private int spaceEntity(int at) {
    int end = at + 2;
    while (run.at(end) == ' ') {
      end++;
    }
    return entity(at, end, false);
  }

  private int command(int at) {
    int lettersEnd = at + 1;
    while (Chars.isAsciiLetter(run.at(lettersEnd))) {
      lettersEnd++;
    }
    int nameEnd = Chars.isDigit(run.at(lettersEnd)) ? withDigits(at + 1, lettersEnd) : lettersEnd;
    int found = isLetter(nameEnd) ? NO_OBJECT : entity(at, nameEnd, run.has(nameEnd, "{}"));
    if (found != NO_OBJECT) {
      return found;
    }
    int end = run.at(lettersEnd) == '*' ? lettersEnd + 1 : lettersEnd;
    for (int next; (next = argumentEnd(end)) != NO_OBJECT; ) {
      end = next;
    }
    return run.leaf(OrgObjects.LATEX, at, end);
  }

  private int withDigits(int name, int lettersEnd) {
    for (String candidate : NAMES_WITH_DIGITS) {
      if (run.has(name, candidate) && !isLetter(name + candidate.length())) {
        return name + candidate.length();
      }
    }
    return lettersEnd;
  }

  private boolean isLetter(int at) {
    return at < run.end() && Chars.isAlnum(run.input.chars, at) && !Character.isDigit(run.at(at));
  }

  private int entity(int at, int nameEnd, boolean braces) {
    if (!Entity.isDefined(run.input.text(at + 1, nameEnd))) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.ENTITY, at);
    int end = run.last(OrgObjects.NAME, at + 1, nameEnd);
    return braces ? run.last(OrgObjects.BRACES, end, end + 2) : end;
  }

  private int argumentEnd(int open) {
    char opener = run.at(open);
    if (opener != '[' && opener != '{') {
      return NO_OBJECT;
    }
    int at = open + 1;
    while (!Chars.isOneOf(run.at(at), opener == '[' ? "[]{}\n" : "{}\n")) {
      at++;
    }
    return run.at(at) == (opener == '[' ? ']' : '}') ? at + 1 : NO_OBJECT;
  }
}
