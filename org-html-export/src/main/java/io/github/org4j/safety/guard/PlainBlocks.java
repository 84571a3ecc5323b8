package io.github.org4j.safety.guard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;

/**
 * Takes the blocks without raw HTML out of a page while it is cleaned, so that most of a large page
 * is neither read nor copied. A marker keeps each place. No cleaned HTML can spell one.
 */
final class PlainBlocks {
  static final String MARKER = "<?plain ";

  private record Stretch(int begin, int end) {}

  private final Deque<Stretch> stretches = new ArrayDeque<>(2);
  private final List<List<String>> taken = new ArrayList<>();

  /** Stretches come as they end, so those that the new one holds or touches are the last. */
  void add(int begin, int end) {
    int start = begin;
    while (!stretches.isEmpty() && stretches.getLast().end() >= start) {
      start = Math.min(start, stretches.removeLast().begin());
    }
    if (start < end) {
      stretches.addLast(new Stretch(start, end));
    }
  }

  /** The text of the chunks, with a marker for each stretch. */
  String takeOut(List<String> chunks) {
    StringJoiner rest = new StringJoiner("");
    int offset = 0;
    for (String chunk : chunks) {
      for (int at = 0; at < chunk.length(); ) {
        at = takeOut(chunk, offset, at, rest);
      }
      offset += chunk.length();
    }
    return rest.toString();
  }

  /** Goes on to the next edge of a stretch, or to the end of the chunk, and returns that index. */
  private int takeOut(String chunk, int offset, int from, StringJoiner rest) {
    Stretch next = stretches.peekFirst();
    if (next == null || offset + from < next.begin()) {
      int to = next == null ? chunk.length() : Math.min(chunk.length(), next.begin() - offset);
      rest.add(chunk.substring(from, to));
      return to;
    }
    if (offset + from == next.begin()) {
      rest.add(MARKER + taken.size() + ">");
      taken.add(new ArrayList<>());
    }
    int to = Math.min(chunk.length(), next.end() - offset);
    taken.get(taken.size() - 1).add(chunk.substring(from, to));
    if (offset + to == next.end()) {
      stretches.removeFirst();
    }
    return to;
  }

  /** The pieces of the page, with the blocks in the place of their markers. */
  List<String> putBack(String cleaned) {
    List<String> pieces = new ArrayList<>();
    int copied = 0;
    for (int at = cleaned.indexOf(MARKER); at >= 0; at = cleaned.indexOf(MARKER, copied)) {
      pieces.add(cleaned.substring(copied, at));
      copied = cleaned.indexOf('>', at) + 1;
      pieces.addAll(taken.get(Integer.parseInt(cleaned, at + MARKER.length(), copied - 1, 10)));
    }
    pieces.add(cleaned.substring(copied));
    return pieces;
  }
}
