package io.github.org4j.parser;

import static io.github.org4j.parser.ObjectScanner.NO_OBJECT;

import io.github.org4j.parser.grammar.OrgObjects;

/** Scans footnote references and citations. */
final class NoteScanner {
  private final ObjectScanner run;

  NoteScanner(ObjectScanner run) {
    this.run = run;
  }

  /** What a citation's key is made of. */
  static boolean isKey(char c) {
    return Chars.isWord(c) || Chars.isOneOf(c, "-.:?!`/*@+|(){}<>&_^#~");
  }

  int footnote(int at) {
    if (!run.has(at, "[fn:")) {
      return NO_OBJECT;
    }
    int label = at + "[fn:".length();
    int labelEnd = label;
    while (Chars.isLabel(run.at(labelEnd))) {
      labelEnd++;
    }
    boolean inline = run.at(labelEnd) == ':';
    int close = inline ? run.partner(at) : labelEnd;
    if (run.at(close) != ']' || close == label) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.FOOTNOTE, at);
    if (labelEnd > label) {
      run.part(OrgObjects.NAME, label, labelEnd);
    }
    if (inline) {
      run.part(OrgObjects.DEFINITION, labelEnd, labelEnd + 1);
      run.contents(labelEnd + 1, close, Allowed.STANDARD);
    }
    return run.close(close + 1);
  }

  int citation(int at) {
    int style = at + "[cite/".length();
    int colon = run.has(at, "[cite") ? styleEnd(style) : NO_OBJECT;
    int close = run.at(colon) == ':' ? run.partner(at) : NO_OBJECT;
    int firstKey = close == NO_OBJECT ? NO_OBJECT : key(colon, close);
    if (firstKey == NO_OBJECT) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.CITATION, at);
    if (colon > style) {
      run.part(OrgObjects.STYLE, style, colon);
    }
    int begin = colon + 1;
    while (Chars.isBlankOrBreak(run.at(begin))) {
      begin++;
    }
    int end = close;
    while (Chars.isBlankOrBreak(run.at(end - 1))) {
      end--;
    }
    int prefixEnd = lastSemicolon(begin, firstKey);
    if (prefixEnd != NO_OBJECT) {
      run.contents(begin, prefixEnd, Allowed.IN_CITATION);
      begin = prefixEnd + 1;
    }
    for (int key; (key = key(begin, end)) != NO_OBJECT; ) {
      begin = reference(begin, key, end);
    }
    run.contents(begin, end, Allowed.IN_CITATION);
    return run.close(close + 1);
  }

  private int styleEnd(int style) {
    if (run.at(style - 1) != '/') {
      return style - 1;
    }
    int at = style;
    while (Chars.isAsciiAlnum(run.at(at)) || Chars.isOneOf(run.at(at), "/_-")) {
      at++;
    }
    return at > style ? at : NO_OBJECT;
  }

  private int reference(int begin, int key, int limit) {
    int keyEnd = key + 1;
    while (keyEnd < limit && isKey(run.at(keyEnd))) {
      keyEnd++;
    }
    int semicolon = run.input.indexOf(';', keyEnd, limit);
    run.part(OrgObjects.REFERENCE, begin, begin);
    run.contents(begin, key, Allowed.IN_CITATION);
    run.part(OrgObjects.KEY, key + 1, keyEnd);
    run.contents(keyEnd, semicolon, Allowed.IN_CITATION);
    return run.close(Math.min(semicolon + 1, limit));
  }

  private int key(int from, int to) {
    int found = run.find(Closer.CITATION_KEY, from);
    return found < to ? found : NO_OBJECT;
  }

  private int lastSemicolon(int from, int to) {
    for (int at = to - 1; at >= from; at--) {
      if (run.at(at) == ';') {
        return at;
      }
    }
    return NO_OBJECT;
  }
}
