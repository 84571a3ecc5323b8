package io.github.org4j.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Carries a change over into the author's own spelling. It is a three-way merge: where the tidy
 * spellings from before and after the change agree, the source is kept, with its letter case,
 * spacing and line ends.
 */
final class Respelling {
  /** Stands for the file's line end on a line that the source did not have. */
  static final String NEW_END = "new";

  private Respelling() {}

  /**
   * The lines to write.
   *
   * @param source the lines as the author wrote them, one for each of {@code before}
   * @param margin what a new line is indented by
   */
  static List<Line> lines(
      List<Line> source, List<String> before, List<String> after, String margin) {
    int[] origins = origins(source.size() == before.size() ? before : List.of(), after);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      String line = after.get(i);
      int origin = origins[i];
      if (origin < 0) {
        lines.add(new Line(line.isEmpty() ? "" : margin + line, NEW_END));
      } else {
        Line old = source.get(origin);
        lines.add(new Line(line(old.text(), before.get(origin), line, margin), old.end()));
      }
    }
    return lines;
  }

  static List<Line> newLines(List<String> lines, String margin) {
    return lines(List.of(), List.of(), lines, margin);
  }

  /** New lines with the ends of the old lines that they equal or replace. */
  static List<Line> ends(List<Line> old, List<Line> lines) {
    int[] origins =
        origins(old.stream().map(Line::text).toList(), lines.stream().map(Line::text).toList());
    List<Line> ended = new ArrayList<>();
    for (int i = 0; i < origins.length; i++) {
      Line line = lines.get(i);
      String end = origins[i] < 0 ? NEW_END : old.get(origins[i]).end();
      ended.add(new Line(line.text(), end.isEmpty() && !line.end().isEmpty() ? NEW_END : end));
    }
    return ended;
  }

  /** For each new line the old one that it equals, or else that it replaces, or else -1. */
  private static int[] origins(List<String> before, List<String> after) {
    int[] origins = new int[after.size()];
    Arrays.fill(origins, -1);
    int first = 0;
    int oldEnd = before.size();
    int newEnd = after.size();
    while (first < Math.min(oldEnd, newEnd) && before.get(first).equals(after.get(first))) {
      origins[first] = first;
      first++;
    }
    while (first < Math.min(oldEnd, newEnd)
        && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
      origins[--newEnd] = --oldEnd;
    }
    Map<String, Deque<Integer>> unused = new HashMap<>();
    for (int i = first; i < oldEnd; i++) {
      unused.computeIfAbsent(before.get(i), line -> new ArrayDeque<>()).add(i);
    }
    BitSet used = new BitSet();
    for (int i = first; i < newEnd; i++) {
      Deque<Integer> equal = unused.get(after.get(i));
      if (equal != null && !equal.isEmpty()) {
        origins[i] = equal.remove();
        used.set(origins[i]);
      }
    }
    int next = first;
    for (int i = first; i < newEnd; i++) {
      if (origins[i] >= 0) {
        next = origins[i] + 1;
      } else if (next < oldEnd && !used.get(next)) {
        used.set(next);
        origins[i] = next++;
      }
    }
    return origins;
  }

  private static String line(String source, String before, String after, String margin) {
    if (before.equals(after)) {
      return source;
    }
    if (after.isEmpty() || before.isEmpty()) {
      return after.isEmpty() ? "" : margin + after;
    }
    String indent = Line.indentOf(after);
    String trailing = trailing(after);
    return (indent.equals(Line.indentOf(before)) ? Line.indentOf(source) : margin + indent)
        + words(tokens(source), tokens(before), tokens(after))
        + (trailing.isEmpty() && trailing(before).isEmpty() ? trailing(source) : trailing);
  }

  private static String trailing(String line) {
    return Line.spaceBefore(Line.unindented(line), Line.unindented(line).length());
  }

  /** Keeps the source's words from both ends, as far as the change leaves them alone. */
  private static String words(List<String> source, List<String> before, List<String> after) {
    int most = Math.min(source.size(), Math.min(before.size(), after.size()));
    int front = 0;
    while (front < most && stays(source.get(front), before.get(front), after.get(front))) {
      front++;
    }
    int back = 0;
    while (front + back < most
        && stays(fromEnd(source, back), fromEnd(before, back), fromEnd(after, back))) {
      back++;
    }
    return String.join("", source.subList(0, front))
        + String.join("", after.subList(front, after.size() - back))
        + String.join("", source.subList(source.size() - back, source.size()));
  }

  private static String fromEnd(List<String> tokens, int distance) {
    return tokens.get(tokens.size() - 1 - distance);
  }

  private static boolean stays(String source, String before, String after) {
    boolean spaces = Line.isSpace(source.charAt(0)) && Line.isSpace(before.charAt(0));
    return before.equals(after) && (spaces || source.equalsIgnoreCase(before));
  }

  /** The words of a line and the spaces between them. */
  private static List<String> tokens(String line) {
    List<String> tokens = new ArrayList<>();
    int begin = Line.indentOf(line).length();
    int end = line.length() - trailing(line).length();
    for (int i = begin + 1; i <= end; i++) {
      if (i == end || Line.isSpace(line.charAt(i)) != Line.isSpace(line.charAt(i - 1))) {
        tokens.add(line.substring(begin, i));
        begin = i;
      }
    }
    return tokens;
  }

  /** A headline whose tags end in the column where they did, if the author had aligned them. */
  static Line alignTags(Line source, Line changed) {
    String old = source.text().stripTrailing();
    String gap = Line.spaceBefore(old, old.lastIndexOf(' ') + 1);
    String line = changed.text().stripTrailing();
    int tags = line.lastIndexOf(' ') + 1;
    if (gap.length() < 2 || gap.contains("\t") || line.indexOf('\t', tags) >= 0) {
      return changed;
    }
    String title = line.substring(0, tags - Line.spaceBefore(line, tags).length());
    int room = Line.width(old) - Line.width(title + line.substring(tags));
    return new Line(
        title + " ".repeat(Math.max(1, room)) + changed.text().substring(tags), changed.end());
  }
}
