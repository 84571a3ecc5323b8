package io.github.org4j.parser;

import static io.github.org4j.parser.ObjectScanner.NO_OBJECT;

import io.github.org4j.parser.grammar.OrgObjects;

/** Scans objects that hand text to something else: macros, export snippets and inline Babel. */
final class CallScanner {
  private final ObjectScanner run;

  CallScanner(ObjectScanner run) {
    this.run = run;
  }

  int macro(int at) {
    int name = at + "{{{".length();
    if (!run.has(at, "{{{") || !Chars.isAsciiLetter(run.at(name))) {
      return NO_OBJECT;
    }
    int nameEnd = nameEnd(name, "-_");
    boolean hasArguments = run.at(nameEnd) == '(';
    int close = hasArguments ? run.find(Closer.MACRO, nameEnd + 1) + 1 : nameEnd;
    if (close < nameEnd || !run.has(close, "}}}")) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.MACRO, at);
    run.part(OrgObjects.NAME, name, nameEnd);
    if (hasArguments) {
      run.part(OrgObjects.ARGUMENTS, nameEnd + 1, close - 1);
    }
    return run.close(close + "}}}".length());
  }

  int snippet(int at) {
    int backend = at + 2;
    int colon = run.at(at + 1) == '@' ? nameEnd(backend, "-") : backend;
    int close =
        colon > backend && run.at(colon) == ':' ? run.find(Closer.SNIPPET, colon + 1) : NO_OBJECT;
    if (close == NO_OBJECT) {
      return NO_OBJECT;
    }
    run.open(OrgObjects.SNIPPET, at);
    run.part(OrgObjects.NAME, backend, colon);
    run.part(OrgObjects.VALUE, colon + 1, close);
    return run.close(close + 2);
  }

  /** Scans {@code src_language{code}} or {@code call_name(arguments)} from its underscore. */
  int babel(int underscore) {
    int source = underscore - "src".length();
    if (run.has(source, "src") && run.startsWord(source)) {
      return babel(OrgObjects.SOURCE, source, underscore + 1);
    }
    int call = underscore - "call".length();
    return run.has(call, "call") && run.startsWord(call)
        ? babel(OrgObjects.CALL, call, underscore + 1)
        : NO_OBJECT;
  }

  private int babel(int type, int begin, int name) {
    boolean source = type == OrgObjects.SOURCE;
    int nameEnd = run.find(source ? Closer.SOURCE_NAME : Closer.CALL_NAME, name);
    if (nameEnd <= name) {
      return NO_OBJECT;
    }
    int body = skipHeader(nameEnd);
    int close = run.at(body) == (source ? '{' : '(') ? run.partner(body) : NO_OBJECT;
    if (close == NO_OBJECT) {
      return NO_OBJECT;
    }
    run.open(type, begin);
    run.part(OrgObjects.NAME, name, nameEnd);
    header(nameEnd, body);
    run.part(source ? OrgObjects.VALUE : OrgObjects.ARGUMENTS, body + 1, close);
    int end = source ? close + 1 : skipHeader(close + 1);
    header(close + 1, end);
    return run.close(end);
  }

  private int skipHeader(int at) {
    return run.at(at) == '[' ? Math.max(at, run.partner(at) + 1) : at;
  }

  private void header(int begin, int end) {
    if (end > begin) {
      run.part(OrgObjects.HEADER, begin + 1, end - 1);
    }
  }

  private int nameEnd(int from, String punctuation) {
    int at = from;
    while (Chars.isAsciiAlnum(run.at(at)) || Chars.isOneOf(run.at(at), punctuation)) {
      at++;
    }
    return at;
  }
}
