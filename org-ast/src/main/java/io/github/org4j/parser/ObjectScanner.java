package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgObjects;
import org.jspecify.annotations.Nullable;

/**
 * Emits the tokens of a run of objects. It skips to each character that could start an object and
 * asks the scanner for that family, which either emits the object and returns the index after it,
 * or emits nothing and returns {@link #NO_OBJECT}.
 */
final class ObjectScanner {
  static final int NO_OBJECT = -1;
  private static final boolean[] STOPS = new boolean[Character.MAX_VALUE + 1];

  static {
    for (char c : "*/_+=~^@{$<\\[:\n".toCharArray()) {
      STOPS[c] = true;
    }
  }

  final Pass pass;
  final Input input;
  final Lookahead ahead;
  private final char[] chars;
  private final Tokens tokens;
  private final MarkupScanner markup;
  private final TexScanner tex;
  private final LinkScanner links;
  private final NoteScanner notes;
  private final CallScanner calls;
  private final LegacyScanner legacy;
  private final @Nullable RadioMatcher radio;

  // The innermost container. Its edges count as the start and end of a line.
  private int begin;
  private int end;
  private int allowed;
  private int depth;

  private int textBegin;
  private boolean textIsIndented;

  ObjectScanner(Pass pass, Tokens tokens) {
    this.pass = pass;
    this.input = pass.input;
    this.chars = input.chars;
    this.tokens = tokens;
    this.ahead = new Lookahead(input, pass.syntax.cjkEmphasis());
    this.markup = new MarkupScanner(this);
    this.tex = new TexScanner(this);
    this.links = new LinkScanner(this);
    this.notes = new NoteScanner(this);
    this.calls = new CallScanner(this);
    this.legacy = new LegacyScanner(this);
    this.radio =
        pass.syntax.radioTargets().isEmpty() ? null : new RadioMatcher(pass.syntax.radioTargets());
  }

  void scan(int from, int to, int allowedHere) {
    ahead.reset(from, to);
    contents(from, to, allowedHere);
  }

  /** Emits the objects of a stretch inside the one that is being scanned. */
  void contents(int from, int to, int allowedHere) {
    int outerBegin = begin;
    int outerEnd = end;
    int outerAllowed = allowed;
    begin = from;
    end = to;
    allowed = allowedHere;
    textBegin = from;
    textIsIndented = false;
    if (depth++ > pass.limits.nestingDepth()) {
      pass.problems.nestedTooDeep(from);
    } else if (radio != null && allows(Allowed.LINK)) {
      scanWithRadioLinks(radio);
    } else {
      scanToEnd();
    }
    emitText(to);
    depth--;
    begin = outerBegin;
    end = outerEnd;
    allowed = outerAllowed;
  }

  private void scanToEnd() {
    for (int at = nextStop(chars, begin, end); at < end; ) {
      at = nextStop(chars, step(at), end);
    }
  }

  /** A loop without a call in it, which the compiler can unroll. */
  private static int nextStop(char[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (STOPS[text[at]]) {
        return at;
      }
    }
    return to;
  }

  private void scanWithRadioLinks(RadioMatcher targets) {
    for (int at = nextStopOrMention(targets, begin);
        at < end;
        at = nextStopOrMention(targets, at)) {
      boolean possible = targets.mayStart(chars[at], chars[at + 1]);
      int mentionEnd = possible ? targets.match(chars, begin, at, end) : at;
      if (mentionEnd > at) {
        open(OrgObjects.RADIO_LINK, at);
        contents(at, mentionEnd, Allowed.IN_DESCRIPTION);
        at = close(mentionEnd);
      } else {
        at = STOPS[chars[at]] ? step(at) : at + 1;
      }
    }
  }

  private int nextStopOrMention(RadioMatcher targets, int from) {
    for (int at = from; at < end; at++) {
      if (STOPS[chars[at]] || targets.mayStart(chars[at], chars[at + 1])) {
        return at;
      }
    }
    return end;
  }

  /** Returns the index to go on from. */
  private int step(int at) {
    return Math.max(object(at), at + 1);
  }

  private int object(int at) {
    return switch (chars[at]) {
      case '\n' -> lineEnd(at);
      case ':' -> allows(Allowed.LINK) ? links.plain(at) : NO_OBJECT;
      case '[' -> bracket(at);
      case '<' -> angle(at);
      case '\\' -> tex.backslash(at);
      case '$' -> tex.dollar(at);
      case '^' -> markup.superscript(at);
      case '_' -> underscore(at);
      case '{' -> allows(Allowed.MACRO_OR_SNIPPET) ? calls.macro(at) : NO_OBJECT;
      case '@' -> atSign(at);
      default -> markup.emphasis(at);
    };
  }

  private int lineEnd(int at) {
    textIsIndented |= Chars.isBlank(chars[at + 1]);
    return pass.legacy ? legacy.attributes(at + 1) : NO_OBJECT;
  }

  private int bracket(int at) {
    char next = at(at + 1);
    if (next == '[') {
      return allows(Allowed.LINK) ? links.bracketed(at) : NO_OBJECT;
    }
    if (next == 'f') {
      return allows(Allowed.FOOTNOTE) ? notes.footnote(at) : NO_OBJECT;
    }
    if (next == 'c') {
      return allows(Allowed.CITATION) ? notes.citation(at) : NO_OBJECT;
    }
    int found = timestamp(at);
    found = found == NO_OBJECT && allows(Allowed.COOKIE) ? cookie(at) : found;
    return found == NO_OBJECT && allows(Allowed.FOOTNOTE) ? legacy.footnote(at) : found;
  }

  private int angle(int at) {
    if (at(at + 1) == '<') {
      return allows(Allowed.TARGET) ? links.target(at) : NO_OBJECT;
    }
    int found = timestamp(at);
    return found == NO_OBJECT && allows(Allowed.LINK) ? links.angled(at) : found;
  }

  private int underscore(int at) {
    int found = allows(Allowed.BABEL) ? calls.babel(at) : NO_OBJECT;
    found = found == NO_OBJECT && allows(Allowed.LINK) ? links.plainWithUnderscore(at) : found;
    found = found == NO_OBJECT ? markup.emphasis(at) : found;
    return found == NO_OBJECT ? markup.subscript(at) : found;
  }

  private int atSign(int at) {
    if (!allows(Allowed.MACRO_OR_SNIPPET)) {
      return NO_OBJECT;
    }
    return at(at + 1) == '<' ? legacy.tag(at) : calls.snippet(at);
  }

  private int timestamp(int at) {
    int found = allows(Allowed.TIMESTAMP) ? Timestamps.end(input, ahead, at, end) : NO_OBJECT;
    return found < 0 ? NO_OBJECT : leaf(OrgObjects.TIMESTAMP, at, found);
  }

  private int cookie(int at) {
    int sign = input.skipDigits(at + 1);
    int close = at(sign) == '/' ? input.skipDigits(sign + 1) : sign + 1;
    return (at(sign) == '/' || at(sign) == '%') && at(close) == ']'
        ? leaf(OrgObjects.COOKIE, at, close + 1)
        : NO_OBJECT;
  }

  boolean allows(int kind) {
    return (allowed & kind) != 0;
  }

  /** The character at an index, or a line feed outside the container. */
  char at(int index) {
    return index >= begin && index < end ? chars[index] : '\n';
  }

  /** Whether a word stands at an index, inside the container. */
  boolean has(int index, String word) {
    return index + word.length() <= end && input.has(index, word);
  }

  int end() {
    return end;
  }

  /** Whether a word can start at an index that no object has claimed. */
  boolean startsWord(int index) {
    return index >= textBegin && Chars.endsBeforeLatin(at(index - 1));
  }

  /** The index of a closer if all of it lies inside the container, or {@link #NO_OBJECT}. */
  int find(Closer closer, int from) {
    int found = ahead.find(closer, from);
    return found <= end - Math.max(1, closer.text.length()) ? found : NO_OBJECT;
  }

  /** The bracket inside the container that balances one, or {@link #NO_OBJECT}. */
  int partner(int open) {
    int found = ahead.partner(open);
    return found < end ? found : NO_OBJECT;
  }

  /** Emits the first token of an object, after the text before it. */
  void open(int type, int at) {
    emitText(at);
    tokens.add(type, at);
  }

  void part(int type, int from, int to) {
    tokens.add(type, from, to);
  }

  int close(int at) {
    return last(OrgObjects.END, at, at);
  }

  /** Emits the last token of an object. */
  int last(int type, int from, int to) {
    tokens.add(type, from, to);
    textBegin = to;
    textIsIndented = chars[to - 1] == '\n';
    return to;
  }

  /** Emits an object that is one token. */
  int leaf(int type, int from, int to) {
    emitText(from);
    return last(type, from, to);
  }

  private void emitText(int to) {
    if (to > textBegin) {
      tokens.add(textIsIndented ? OrgObjects.INDENTED_TEXT : OrgObjects.TEXT, textBegin, to);
    }
    textBegin = to;
  }
}
