package io.github.org4j.parser;

import static io.github.org4j.parser.ElementScanner.NO_ELEMENT;

import io.github.org4j.parser.grammar.OrgElements;
import java.util.Set;

/** Emits the tokens of what has a first and a last line: blocks and drawers. */
final class BlockScanner {
  /** Org 7 named the back end in place of the block's type. */
  private static final Set<String> LEGACY_BACKENDS =
      Set.of("html", "latex", "ascii", "odt", "beamer", "texinfo", "docbook", "man");

  private final Pass pass;
  private final Input input;
  private final Lines lines;
  private final Tokens tokens;
  private final ElementScanner elements;

  BlockScanner(Pass pass, Lines lines, Tokens tokens, ElementScanner elements) {
    this.pass = pass;
    this.input = pass.input;
    this.lines = lines;
    this.tokens = tokens;
    this.elements = elements;
  }

  int block(int line, int limit) {
    int closer = lines.closer(line);
    if (closer >= limit) {
      return NO_ELEMENT;
    }
    int start = lines.start(line);
    int name = lines.text(line) + "#+begin_".length();
    int rest = input.wordEnd(name);
    String type = lines.blockName(line);
    switch (type) {
      case "quote", "center" -> {
        tokens.add(type.equals("quote") ? OrgElements.QUOTE : OrgElements.CENTER, start);
        return withContents(line);
      }
      case "src" -> sourceHeader(start, rest, lines.end(line));
      case "example" -> {
        tokens.add(OrgElements.EXAMPLE, start);
        tokens.add(OrgElements.SWITCHES, rest, lines.end(line));
      }
      case "export" -> exportHeader(start, input.skipBlanks(rest));
      case "comment" -> tokens.add(OrgElements.COMMENT_BLOCK, start);
      case "verse" -> tokens.add(OrgElements.VERSE, start);
      default -> {
        if (!isLegacyExport(type, line)) {
          named(OrgElements.SPECIAL, line, name);
          return withContents(line);
        }
        tokens.add(OrgElements.EXPORT, start);
        tokens.add(OrgElements.NAME, name, rest);
      }
    }
    tokens.add(OrgElements.LINES, lines.start(line + 1), lines.start(closer));
    return closer + 1;
  }

  int dynamicBlock(int line, int limit) {
    if (lines.closer(line) >= limit) {
      return NO_ELEMENT;
    }
    named(OrgElements.DYNAMIC, line, input.skipBlanks(lines.text(line) + "#+begin:".length()));
    return withContents(line);
  }

  int drawer(int line, int limit) {
    if (lines.closer(line) >= limit) {
      return NO_ELEMENT;
    }
    int colon = lines.text(line);
    tokens.add(OrgElements.DRAWER, lines.start(line));
    tokens.add(OrgElements.NAME, colon + 1, input.wordEnd(colon) - 1);
    return withContents(line);
  }

  /** A drawer with any line that is no property is an ordinary drawer. */
  int propertyDrawer(int first, int limit) {
    if (lines.kind(first) != LineKind.DRAWER_BEGIN
        || lines.closer(first) >= limit
        || !input.hasAnyCase(lines.text(first), ":properties:")) {
      return NO_ELEMENT;
    }
    int closer = lines.closer(first);
    for (int line = first + 1; line < closer; line++) {
      int colon = lines.text(line);
      int keyEnd = input.wordEnd(colon) - 1;
      if (input.chars[colon] != ':' || keyEnd <= colon + 1 || input.chars[keyEnd] != ':') {
        return NO_ELEMENT;
      }
    }
    tokens.add(OrgElements.PROPERTIES, lines.start(first));
    for (int line = first + 1; line < closer; line++) {
      int colon = lines.text(line);
      int keyEnd = input.wordEnd(colon) - 1;
      tokens.add(OrgElements.PROPERTY, lines.start(line), lines.start(line + 1));
      tokens.add(OrgElements.NAME, colon + 1, keyEnd);
      KeywordLines.addTrimmed(input, OrgElements.VALUE, keyEnd + 1, lines.end(line), tokens);
    }
    return closer + 1;
  }

  private int withContents(int line) {
    elements.contents(line + 1, lines.closer(line));
    return lines.closer(line) + 1;
  }

  private void named(int type, int line, int name) {
    int nameEnd = input.wordEnd(name);
    tokens.add(type, lines.start(line));
    tokens.add(OrgElements.NAME, name, nameEnd);
    KeywordLines.addTrimmed(input, OrgElements.PARAMETERS, nameEnd, lines.end(line), tokens);
  }

  private boolean isLegacyExport(String type, int line) {
    if (!LEGACY_BACKENDS.contains(type)) {
      return false;
    }
    if (!pass.legacy) {
      int at = lines.text(line);
      pass.problems.legacy(at, input.text(at, input.wordEnd(at)), "#+BEGIN_EXPORT " + type);
    }
    return pass.legacy;
  }

  private void exportHeader(int start, int backend) {
    tokens.add(OrgElements.EXPORT, start);
    int end = input.wordEnd(backend);
    if (end > backend && input.restIsBlank(end)) {
      tokens.add(OrgElements.NAME, backend, end);
    }
  }

  private void sourceHeader(int start, int rest, int end) {
    tokens.add(OrgElements.SOURCE, start);
    int language = input.skipBlanks(rest);
    int languageEnd = input.wordEnd(language);
    if (languageEnd > language) {
      tokens.add(OrgElements.NAME, language, languageEnd);
    }
    int switchesEnd = languageEnd;
    for (int next; (next = switchEnd(input.skipBlanks(switchesEnd), end)) >= 0; ) {
      switchesEnd = next;
    }
    tokens.add(OrgElements.SWITCHES, languageEnd, switchesEnd);
    KeywordLines.addTrimmed(input, OrgElements.PARAMETERS, switchesEnd, end, tokens);
  }

  /** The end of the switch at an index, such as {@code -n 10} or {@code -l "(%s)"}, or -1. */
  private int switchEnd(int at, int lineEnd) {
    if (input.has(at, "-l \"")) {
      int quote = input.indexOf('"', at + "-l \"".length(), lineEnd);
      return quote < lineEnd ? quote + 1 : -1;
    }
    if (input.has(at, "-n") || input.has(at, "+n")) {
      int number = input.skipBlanks(at + 2);
      return Chars.isDigit(input.chars[number]) ? input.skipDigits(number) : at + 2;
    }
    return input.chars[at] == '-' && Chars.isOneOf(input.chars[at + 1], "ikr") ? at + 2 : -1;
  }
}
