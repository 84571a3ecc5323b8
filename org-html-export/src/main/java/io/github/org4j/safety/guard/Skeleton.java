package io.github.org4j.safety.guard;

import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The text that jsoup parses: the raw HTML in place, among bare stand-ins for what the exporter
 * wrote. A stand-in is known by its offset alone, so no author can forge one.
 */
final class Skeleton {
  /** A void element that changes nothing. If it is missing at the end, something swallowed it. */
  static final String PROBE = "<wbr>";

  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Part> standIns = new TreeMap<>();
  private final NavigableMap<Integer, RawPiece> pieces = new TreeMap<>();

  /**
   * The skeleton of an exported text.
   *
   * @param raw the raw HTML for each of the markers among the parts, in order
   */
  Skeleton(String assembled, List<Part> parts, List<RawPiece> raw, Limits limits) {
    int copied = 0;
    int markers = 0;
    for (Part part : parts) {
      text.append(assembled, copied, part.begin());
      copied = part.end();
      switch (part.kind()) {
        case START_TAG -> standIn(part, "<" + part.name() + ">");
        case END_TAG -> text.append("</").append(part.name()).append('>');
        case SEALED_BLOCK -> standIn(part, "<hr>");
        case SEALED_INLINE -> standIn(part, PROBE);
        case RAW_MARKER -> {
          RawPiece piece = raw.get(markers++);
          pieces.put(text.length(), piece);
          text.append(piece.html());
        }
      }
      if (text.length() > limits.outputSize()) {
        throw new LimitExceededException("outputSize", limits.outputSize(), "the exported HTML");
      }
    }
    text.append(assembled, copied, assembled.length()).append(PROBE);
  }

  private void standIn(Part part, String tag) {
    if (part.hasLink()) {
      // The hidden link would end one that raw HTML left open.
      text.append("</a>");
    }
    standIns.put(text.length(), part);
    text.append(tag);
  }

  String text() {
    return text.toString();
  }

  boolean isProbe(int offset) {
    return offset == text.length() - PROBE.length();
  }

  boolean closesItself(int tagEnd) {
    return tagEnd >= 2 && tagEnd <= text.length() && text.charAt(tagEnd - 2) == '/';
  }

  /** The part for which an element stands, but only once: a parser may clone an element. */
  @Nullable Part claim(int offset, String name) {
    Part part = standIns.get(offset);
    if (part == null) {
      return null;
    }
    boolean matches =
        part.isSealed() ? name.equals("hr") || name.equals("wbr") : name.equals(part.name());
    return matches ? standIns.remove(offset) : null;
  }

  /** The raw HTML before the first sealed part that the parser didn't find, if there is one. */
  @Nullable RawPiece swallower() {
    for (Map.Entry<Integer, Part> standIn : standIns.entrySet()) {
      if (standIn.getValue().isSealed()) {
        return pieceAt(standIn.getKey()).getValue();
      }
    }
    return null;
  }

  /**
   * The pieces that may have swallowed a sealed part or the end of the page. A comment that is
   * closed later hides what it holds on purpose.
   *
   * @param found the offsets of the tags that became elements
   */
  Set<RawPiece> suspects(BitSet found) {
    Set<RawPiece> suspects = new LinkedHashSet<>();
    int from = 0;
    for (Map.Entry<Integer, Part> standIn : standIns.entrySet()) {
      int offset = standIn.getKey();
      if (standIn.getValue().isSealed() && !found.get(offset)) {
        suspects.addAll(piecesBefore(offset, from, found));
        from = offset;
      }
    }
    suspects.removeIf(piece -> piece.html().contains("<!--"));
    if (!reachesEnd(found)) {
      suspects.addAll(piecesBefore(text.length(), 0, found));
    }
    return suspects;
  }

  private Collection<RawPiece> piecesBefore(int offset, int from, BitSet found) {
    // Searched forward from the last stretch, so that a long run of lost parts stays linear.
    int lastFound = from + found.get(from, offset).length() - 1;
    int first = Math.max(from, pieceAt(lastFound).getKey());
    return pieces.subMap(Math.min(first, offset), offset).values();
  }

  boolean reachesEnd(BitSet found) {
    return found.get(text.length() - PROBE.length());
  }

  /** Where the author wrote the tag at this offset, or the raw HTML before it. */
  Span placeOf(int offset) {
    Map.Entry<Integer, RawPiece> piece = pieceAt(offset);
    return piece.getValue().placeOfTag(offset - piece.getKey());
  }

  private Map.Entry<Integer, RawPiece> pieceAt(int offset) {
    Map.Entry<Integer, RawPiece> before = pieces.floorEntry(offset);
    return before != null ? before : pieces.firstEntry();
  }
}
