package io.github.org4j.parser;

import static io.github.org4j.parser.ObjectScanner.NO_OBJECT;

import io.github.org4j.parser.grammar.OrgObjects;

/** Scans the objects of Org 6 and 7, or in the current dialect reports them. */
final class LegacyScanner {
  static final String ATTRIBUTES = "#+attr_html:";

  private final ObjectScanner run;
  private final Pass pass;
  private final Input input;

  LegacyScanner(ObjectScanner run) {
    this.run = run;
    this.pass = run.pass;
    this.input = run.input;
  }

  /** {@code [1]}, if the document defines it. */
  int footnote(int at) {
    if (pass.numberedNotes.isEmpty()) {
      return NO_OBJECT;
    }
    int close = input.skipDigits(at + 1);
    if (run.at(close) != ']' || !pass.numberedNotes.contains(input.text(at + 1, close))) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.FOOTNOTE, at);
    run.part(OrgObjects.NAME, at + 1, close);
    return run.close(close + 1);
  }

  /** A tag of HTML after an at sign. */
  int tag(int at) {
    int name = run.at(at + 2) == '/' ? at + 3 : at + 2;
    int close = Chars.isAsciiLetter(run.at(name)) ? run.find(Closer.ANGLE, name) : NO_OBJECT;
    if (run.at(close) != '>') {
      return NO_OBJECT;
    }
    if (pass.legacy) {
      return run.leaf(OrgObjects.LEGACY_TAG, at, close + 1);
    }
    pass.problems.legacy(at, "a tag after @", "@@html:<tag>@@");
    return NO_OBJECT;
  }

  /** The {@code #+ATTR_HTML:} lines that start at an index, each with its line end. */
  int attributes(int lineStart) {
    int end = NO_OBJECT;
    for (int start = lineStart; start < run.end(); start = end) {
      int key = input.skipBlanks(start);
      int lineEnd = input.hasAnyCase(key, ATTRIBUTES) ? input.lineEnd(key) : run.end();
      if (lineEnd >= run.end()) {
        break;
      }
      int value = input.skipBlanks(key + ATTRIBUTES.length());
      run.open(OrgObjects.LEGACY_ATTRIBUTES, start);
      run.part(OrgObjects.VALUE, value, input.trimEnd(value, lineEnd));
      end = run.close(lineEnd + 1);
    }
    return end;
  }
}
