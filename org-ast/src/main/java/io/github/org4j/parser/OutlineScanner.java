package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgElements;
import java.util.Arrays;

/** Turns stars into nesting: emits the headlines and sections of a document. */
final class OutlineScanner {
  private final Pass pass;
  private final Lines lines;
  private final Tokens tokens;
  private int[] openLevels = new int[8];
  private int depth;

  OutlineScanner(Pass pass, Lines lines, Tokens tokens) {
    this.pass = pass;
    this.lines = lines;
    this.tokens = tokens;
  }

  /** The first headline from a line on, or the number of lines. */
  static int nextHeadline(Lines lines, int from) {
    int line = from;
    while (line < lines.count() && lines.kind(line) != LineKind.HEADLINE) {
      line++;
    }
    return line;
  }

  void scan() {
    for (int line = section(0); line < lines.count(); line = section(line + 1)) {
      int start = lines.start(line);
      int level = pass.input.wordEnd(start) - start;
      while (depth > 0 && openLevels[depth - 1] >= level) {
        close(start);
      }
      if (depth == pass.limits.nestingDepth()) {
        pass.problems.nestedTooDeep(start);
        close(start);
      }
      openLevels = depth < openLevels.length ? openLevels : Arrays.copyOf(openLevels, depth * 2);
      openLevels[depth++] = level;
      pass.headings.scan(start, lines.end(line), tokens);
    }
    while (depth > 0) {
      close(pass.input.length);
    }
  }

  /** A SECTION token counts lines, not characters. Returns the next headline. */
  private int section(int from) {
    int end = nextHeadline(lines, from);
    if (lines.skipBlank(from, end) < end) {
      tokens.add(OrgElements.SECTION, from, end);
    }
    return end;
  }

  private void close(int at) {
    tokens.add(OrgElements.END, at);
    depth--;
  }
}
