package io.github.org4j.export.expand;

import io.github.org4j.Source;
import io.github.org4j.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Changes to a source, whose result still knows where each of its characters came from. */
final class TextEdits {
  /** A replacement. New text without a source of its own is reported at {@code begin}. */
  private record Edit(int begin, int end, String text, @Nullable Source from) {}

  /** A piece of the result. Unless it is copied, all of it maps to one place. */
  private record Piece(Source source, int begin, boolean copied) {}

  private final Source base;
  private final List<Edit> edits = new ArrayList<>();

  TextEdits(Source base) {
    this.base = base;
  }

  /** Notes a change, in any order. One that starts inside another only deletes. */
  void replace(int begin, int end, String text) {
    edits.add(new Edit(begin, end, text, null));
  }

  void replace(int begin, int end, Source text) {
    edits.add(new Edit(begin, end, text.text(), text));
  }

  void insert(int index, String text) {
    replace(index, index, text);
  }

  void delete(int begin, int end) {
    replace(begin, end, "");
  }

  boolean isEmpty() {
    return edits.isEmpty();
  }

  /** By how much the text grows at most, without what other sources bring. */
  long addedSize() {
    return edits.stream()
        .filter(edit -> edit.from() == null)
        .mapToLong(edit -> Math.max(0, edit.text().length() - (edit.end() - edit.begin())))
        .sum();
  }

  /** Where the changes start. */
  Offsets offsets() {
    return new Offsets(edits.stream().mapToInt(Edit::begin));
  }

  /** The whole text with all changes. */
  Source apply() {
    return apply(List.of(base.span(0, base.text().length())));
  }

  /** Some stretches of the text, given in order, with their changes. */
  Source apply(List<Span> stretches) {
    edits.sort(Comparator.comparingInt(Edit::begin));
    StringJoiner text = new StringJoiner("");
    NavigableMap<Integer, Piece> pieces = new TreeMap<>(Map.of(0, new Piece(base, 0, false)));
    int next = 0;
    for (Span stretch : stretches) {
      int done = stretch.begin();
      int bound = stretch.end() == base.text().length() ? Integer.MAX_VALUE : stretch.end();
      for (; next < edits.size() && edits.get(next).begin() < bound; next++) {
        Edit edit = edits.get(next);
        if (edit.begin() >= done) {
          pieces.put(text.length(), new Piece(base, done, true));
          text.add(base.text().substring(done, edit.begin()));
          Source from = edit.from();
          pieces.put(
              text.length(),
              from == null ? new Piece(base, edit.begin(), false) : new Piece(from, 0, true));
          text.add(edit.text());
        }
        done = Math.max(done, Math.min(edit.end(), stretch.end()));
      }
      pieces.put(text.length(), new Piece(base, done, true));
      text.add(base.text().substring(done, stretch.end()));
    }
    return Source.derived(base.name(), text.toString(), index -> origin(pieces, index));
  }

  /** A stretch as a source of its own. */
  static Source excerpt(Span span) {
    Source whole = span.source();
    return span.begin() == 0 && span.end() == whole.text().length()
        ? whole
        : new TextEdits(whole).apply(List.of(span));
  }

  private static Span origin(NavigableMap<Integer, Piece> pieces, int index) {
    Map.Entry<Integer, Piece> found = Objects.requireNonNull(pieces.floorEntry(index));
    Piece piece = found.getValue();
    int at = piece.begin() + (piece.copied() ? index - found.getKey() : 0);
    return piece.source().span(at, at);
  }
}
