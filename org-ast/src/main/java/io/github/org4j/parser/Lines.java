package io.github.org4j.parser;

import io.github.org4j.ast.Syntax;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The lines of an input, each classified once, and each opening line paired with the first line
 * that could close it. So no scanner ever searches for an end line.
 */
final class Lines {
  static final int UNCLOSED = Integer.MAX_VALUE;
  private static final LineKind[] KINDS = LineKind.values();
  private static final int USUAL_LINE_LENGTH = 32;

  private final Input input;
  private final LineClassifier classifier;
  private int[] starts;
  private byte[] kinds;
  private final int[] closers;
  private int count;
  private boolean hasLatex;

  Lines(Input input, Syntax syntax) {
    this.input = input;
    this.classifier = new LineClassifier(input, syntax);
    this.starts = new int[input.length / USUAL_LINE_LENGTH + 16];
    this.kinds = new byte[starts.length];
    classifyAll();
    this.closers = new int[count];
    pairClosers();
  }

  int count() {
    return count;
  }

  /** The line after the last one counts as blank. */
  LineKind kind(int line) {
    return KINDS[kinds[line]];
  }

  int start(int line) {
    return starts[line];
  }

  /** The index after the line's indentation. */
  int text(int line) {
    return input.skipBlanks(starts[line]);
  }

  /** The index of the line's line feed. */
  int end(int line) {
    return starts[line + 1] - 1;
  }

  int indentation(int line) {
    return input.column(starts[line], text(line));
  }

  /** The line that closes what a line opens, or {@link #UNCLOSED}. */
  int closer(int line) {
    return closers[line];
  }

  int skipBlank(int from, int limit) {
    return skip(LineKind.BLANK, from, limit);
  }

  /** The first line from one on that is not of a kind, or the limit. */
  int skip(LineKind kind, int from, int limit) {
    int line = from;
    while (line < limit && kind(line) == kind) {
      line++;
    }
    return line;
  }

  /** Where some lines end without their trailing blank ones. */
  int trimBlank(int from, int to) {
    int line = to;
    while (line > from && kind(line - 1) == LineKind.BLANK) {
      line--;
    }
    return line;
  }

  /** Whether two blank lines, which end a list or a footnote, start here. */
  boolean isGap(int line, int limit) {
    return kind(line) == LineKind.BLANK && line + 1 < limit && kind(line + 1) == LineKind.BLANK;
  }

  /** The name on a block's first or last line, in lower case. */
  String blockName(int line) {
    int begin = input.indexOf('_', text(line), end(line)) + 1;
    return input.text(begin, input.wordEnd(begin)).toLowerCase(Locale.ROOT);
  }

  @SuppressWarnings("EnumOrdinal") // A byte per line instead of a reference.
  private void classifyAll() {
    for (int start = 0; start < input.length; count++) {
      if (count + 1 == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
        kinds = Arrays.copyOf(kinds, count * 2);
      }
      int text = input.skipBlanks(start);
      int end = input.chars[text] == '\n' ? text : input.lineEnd(text);
      LineKind kind = classifier.classify(start, text, end);
      hasLatex |= kind == LineKind.LATEX_BEGIN;
      kinds[count] = (byte) kind.ordinal();
      start = end + 1;
      starts[count + 1] = start;
    }
  }

  private void pairClosers() {
    Map<String, Integer> blockEnds = new HashMap<>();
    Map<String, Integer> environmentEnds = new HashMap<>();
    int drawerEnd = UNCLOSED;
    int dynamicEnd = UNCLOSED;
    int nextTask = UNCLOSED;
    for (int line = count - 1; line >= 0; line--) {
      if (hasLatex) {
        noteEnvironmentEnd(line, environmentEnds);
      }
      switch (kind(line)) {
        case BLOCK_END -> blockEnds.put(blockName(line), line);
        case BLOCK_BEGIN -> closers[line] = blockEnds.getOrDefault(blockName(line), UNCLOSED);
        case DYNAMIC_END -> dynamicEnd = line;
        case DYNAMIC_BEGIN -> closers[line] = dynamicEnd;
        case DRAWER_BEGIN -> closers[line] = drawerEnd;
        case DRAWER_END -> {
          closers[line] = drawerEnd;
          drawerEnd = line;
        }
        case LATEX_BEGIN ->
            closers[line] = environmentEnds.getOrDefault(environmentName(line), UNCLOSED);
        case INLINE_TASK -> {
          closers[line] = nextTask != UNCLOSED && endsTask(nextTask) ? nextTask : UNCLOSED;
          nextTask = line;
        }
        default -> {}
      }
    }
  }

  private boolean endsTask(int line) {
    int word = input.skipBlanks(input.wordEnd(starts[line]));
    return input.hasAnyCase(word, "end") && input.restIsBlank(word + "end".length());
  }

  private String environmentName(int line) {
    int at = text(line);
    String name = input.text(at + "\\begin{".length(), classifier.environmentNameEnd(at));
    return name.toLowerCase(Locale.ROOT);
  }

  /** An environment's end need only be last on its line, which may be the first line. */
  private void noteEnvironmentEnd(int line, Map<String, Integer> ends) {
    int brace = input.trimEnd(starts[line], end(line)) - 1;
    if (brace < starts[line] || input.chars[brace] != '}') {
      return;
    }
    int backslash = brace;
    while (backslash > starts[line] && input.chars[backslash] != '\\') {
      backslash--;
    }
    if (input.hasAnyCase(backslash, "\\end{")) {
      ends.put(input.text(backslash + "\\end{".length(), brace).toLowerCase(Locale.ROOT), line);
    }
  }
}
