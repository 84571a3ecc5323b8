package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgElements;

/**
 * Emits the tokens of a section's elements. Its methods take the line that an element starts on and
 * the line that its container ends before, and return the line after the element.
 */
final class ElementScanner {
  /** Returned for a line that only looks like the start of an element. */
  static final int NO_ELEMENT = -1;

  private final Pass pass;
  private final Input input;
  private final Lines lines;
  private final Tokens tokens;
  private final Paragraphs paragraphs;
  private final BlockScanner blocks;
  private final ListScanner lists;
  private final TableScanner tables;
  private int depth;

  /** Affiliated keywords before this line are known to have no element below them. */
  private int orphansEnd;

  ElementScanner(Pass pass, Lines lines, Tokens tokens) {
    this.pass = pass;
    this.input = pass.input;
    this.lines = lines;
    this.tokens = tokens;
    this.paragraphs = new Paragraphs(pass, lines);
    this.blocks = new BlockScanner(pass, lines, tokens, this);
    this.lists = new ListScanner(input, lines, tokens, this);
    this.tables = new TableScanner(input, lines, tokens);
  }

  /** Scans the lines below a headline, or from line 0 those before the first. */
  void section(int from, int to) {
    elements(from == 0 ? fileProperties(to) : entryProperties(from, to), to);
  }

  /** Scans the contents of an element that begin on a line of their own. */
  void contents(int from, int to) {
    contents(from, lines.start(from), to);
  }

  /** Scans contents that begin at an index of their first line, after a bullet or label. */
  void contents(int line, int begin, int to) {
    if (line >= to) {
      return;
    }
    if (depth == pass.limits.nestingDepth()) {
      pass.problems.nestedTooDeep(begin);
      tokens.add(OrgElements.PARAGRAPH, begin, lines.start(to));
      close(to, to);
      return;
    }
    depth++;
    if (begin == lines.start(line)) {
      elements(line, to);
    } else {
      elements(input.restIsBlank(begin) ? line + 1 : close(paragraph(line, begin, to), to), to);
    }
    depth--;
  }

  private void elements(int from, int to) {
    for (int line = lines.skipBlank(from, to); line < to; ) {
      int body = affiliatedKeywords(line, to);
      int end = body(body, to);
      line = close(end == NO_ELEMENT ? paragraph(body, lines.start(body), to) : end, to);
    }
  }

  /** Ends an element after the blank lines that follow it. */
  private int close(int end, int limit) {
    int next = lines.skipBlank(end, limit);
    tokens.add(OrgElements.END, lines.start(next));
    return next;
  }

  private int affiliatedKeywords(int line, int limit) {
    if (lines.kind(line) != LineKind.AFFILIATED || line < orphansEnd) {
      return line;
    }
    int below = lines.skip(LineKind.AFFILIATED, line, limit);
    if (below == limit || !takesKeywords(below)) {
      orphansEnd = below;
      return line;
    }
    for (int keyword = line; keyword < below; keyword++) {
      KeywordLines.scanAffiliated(input, lines.start(keyword), lines.end(keyword), tokens);
    }
    return below;
  }

  private boolean takesKeywords(int line) {
    return switch (lines.kind(line)) {
      case BLANK, COMMENT, INLINE_TASK -> false;
      default -> !input.hasAnyCase(lines.text(line), DatedLines.CLOCK);
    };
  }

  private int body(int line, int limit) {
    return switch (lines.kind(line)) {
      case ITEM -> lists.scan(line, limit);
      case TABLE_ROW -> tables.scan(line, limit);
      case GRID_RULE -> tables.scanGrid(line, limit);
      case BLOCK_BEGIN -> blocks.block(line, limit);
      case DYNAMIC_BEGIN -> blocks.dynamicBlock(line, limit);
      case DRAWER_BEGIN, DRAWER_END -> blocks.drawer(line, limit);
      case KEYWORD, AFFILIATED, DYNAMIC_END, BLOCK_END -> keyword(line);
      case COMMENT -> run(OrgElements.COMMENT, line, limit);
      case FIXED_WIDTH -> run(OrgElements.FIXED_WIDTH, line, limit);
      case HORIZONTAL_RULE -> whole(OrgElements.HORIZONTAL_RULE, line, line + 1);
      case DIARY -> whole(OrgElements.DIARY, line, line + 1);
      case LATEX_BEGIN ->
          lines.closer(line) < limit
              ? whole(OrgElements.LATEX, line, lines.closer(line) + 1)
              : NO_ELEMENT;
      case FOOTNOTE -> footnote(line, limit);
      case NUMBERED_NOTE -> pass.legacy ? footnote(line, limit) : NO_ELEMENT;
      case CLOCK -> clock(line);
      case INLINE_TASK -> inlineTask(line, limit);
      case TEXT, LONE_STAR, BLANK, HEADLINE -> NO_ELEMENT;
    };
  }

  private int paragraph(int line, int begin, int limit) {
    int end = paragraphs.end(line, limit);
    tokens.add(OrgElements.PARAGRAPH, begin, lines.start(end));
    return end;
  }

  private int run(int type, int line, int limit) {
    return whole(type, line, lines.skip(lines.kind(line), line, limit));
  }

  private int whole(int type, int from, int to) {
    tokens.add(type, lines.start(from), lines.start(to));
    return to;
  }

  private int keyword(int line) {
    int key = lines.text(line) + "#+".length();
    if (KeywordLines.colon(input, key) < 0) {
      return NO_ELEMENT;
    }
    if (!pass.legacy && input.hasAnyCase(key, "style:")) {
      pass.problems.legacy(lines.text(line), "#+STYLE:", "#+HTML_HEAD:");
    }
    KeywordLines.scan(input, lines.start(line), lines.end(line), tokens);
    return line + 1;
  }

  private int clock(int line) {
    DatedLines.scanClock(input, lines.start(line), tokens);
    return line + 1;
  }

  private int footnote(int line, int limit) {
    int start = lines.start(line);
    int bracket = input.indexOf(']', start, lines.end(line));
    boolean named = lines.kind(line) == LineKind.FOOTNOTE;
    tokens.add(OrgElements.FOOTNOTE, start);
    tokens.add(OrgElements.NAME, start + (named ? "[fn:".length() : 1), bracket);
    int end = footnoteEnd(line, limit);
    contents(line, input.skipBlanks(bracket + 1), lines.trimBlank(line, end));
    return end;
  }

  private int footnoteEnd(int first, int limit) {
    for (int line = first + 1; line < limit; line++) {
      LineKind kind = lines.kind(line);
      if (kind == LineKind.INLINE_TASK || lines.isGap(line, limit)) {
        return line;
      }
      if (kind == LineKind.FOOTNOTE || (kind == LineKind.NUMBERED_NOTE && pass.legacy)) {
        int keywords = line;
        while (lines.kind(keywords - 1) == LineKind.AFFILIATED) {
          keywords--;
        }
        return keywords;
      }
    }
    return limit;
  }

  private int inlineTask(int line, int limit) {
    pass.headings.scan(lines.start(line), lines.end(line), tokens);
    int closer = lines.closer(line);
    if (closer >= limit) {
      return line + 1;
    }
    contents(entryProperties(line + 1, closer), closer);
    return closer + 1;
  }

  /** A planning line and a property drawer count only directly below their headline. */
  private int entryProperties(int from, int to) {
    if (from == to || !DatedLines.isPlanning(input, lines.text(from))) {
      return propertyDrawer(from, to);
    }
    DatedLines.scanPlanning(input, lines.start(from), lines.end(from), tokens);
    int next = close(from + 1, to);
    return next == from + 1 ? propertyDrawer(next, to) : next;
  }

  /** The file's own property drawer may have only a comment above it. */
  private int fileProperties(int to) {
    int first = lines.skipBlank(0, to);
    if (lines.kind(first) != LineKind.COMMENT) {
      return propertyDrawer(first, to);
    }
    int end = run(OrgElements.COMMENT, first, to);
    int next = close(end, to);
    return next == end ? propertyDrawer(next, to) : next;
  }

  private int propertyDrawer(int line, int limit) {
    int end = line < limit ? blocks.propertyDrawer(line, limit) : NO_ELEMENT;
    return end == NO_ELEMENT ? line : close(end, limit);
  }
}
