package io.github.org4j.safety.guard;

import io.github.org4j.Limits;
import io.github.org4j.safety.HtmlPolicy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** Parses raw HTML in its place in the page, as a browser would, and has it written anew. */
final class RawHtmlCleaner {
  /** A long attribute counts as several nodes, since every clone of its element repeats it. */
  private static final int CHARACTERS_PER_NODE = 64;

  private final HtmlPolicy policy;
  private final Limits limits;
  private final RawIds ids;
  private final Refusals refusals;
  private final Parser parser = Parser.htmlParser().setTrackPosition(true);

  RawHtmlCleaner(HtmlPolicy policy, Limits limits, RawIds ids, Refusals refusals) {
    this.policy = policy;
    this.limits = limits;
    this.ids = ids;
    this.refusals = refusals;
  }

  String clean(String assembled, List<RawPiece> numbered) {
    List<Part> parts = PartScanner.scan(assembled);
    List<RawPiece> raw = new ArrayList<>();
    for (Part part : parts) {
      if (part.kind() == Part.Kind.RAW_MARKER) {
        int digits = part.begin() + RawPiece.MARKER.length();
        raw.add(numbered.get(Integer.parseInt(assembled, digits, part.end() - 1, 10)));
      }
    }
    if (raw.isEmpty()) {
      return assembled;
    }
    Skeleton skeleton = new Skeleton(assembled, parts, raw, limits);
    List<Node> nodes = parse(skeleton.text());
    if (nodes != null && closeOpenEnds(raw, skeleton.suspects(tagsOf(nodes)))) {
      skeleton = new Skeleton(assembled, parts, raw, limits);
      nodes = parse(skeleton.text());
    }
    if (nodes == null) {
      refusals.tooLarge(raw.get(0).place());
      return withoutMarkers(assembled, parts);
    }
    BitSet tags = tagsOf(nodes);
    if (!skeleton.reachesEnd(tags)) {
      refusals.neverClosed(skeleton.placeOf(tags.length() - 1));
      return withoutMarkers(assembled, parts);
    }

    return new CleanWriter(assembled, skeleton, policy, limits, ids, refusals).write(nodes);
  }

  /** Replaces each suspect that ends open by what it gives on its own, and tells if any did. */
  private boolean closeOpenEnds(List<RawPiece> raw, Iterable<RawPiece> suspects) {
    Map<RawPiece, RawPiece> closed = new HashMap<>();
    for (RawPiece piece : suspects) {
      if (endsOpen(piece.html())) {
        refusals.leftOpen(piece.place());
        String html = rewritten(piece.html());
        closed.put(piece, new RawPiece(endsOpen(html) ? "" : html, piece.place()));
      }
    }
    raw.replaceAll(piece -> closed.getOrDefault(piece, piece));
    return !closed.isEmpty();
  }

  private boolean endsOpen(String html) {
    List<Node> nodes = parse(html + Skeleton.PROBE);
    return nodes == null || !tagsOf(nodes).get(html.length());
  }

  private String rewritten(String html) {
    List<Node> nodes = parse(html);
    if (nodes == null) {
      return "";
    }
    Document holder = Document.createShell("");
    holder.outputSettings().prettyPrint(false);
    return holder.body().appendChildren(nodes).html();
  }

  /**
   * The nodes of a fragment, or null past the limit. They are counted as they come, because
   * unclosed formatting tags are cloned into every later paragraph.
   */
  private @Nullable List<Node> parse(String html) {
    long budget = limits.htmlNodes();
    if (markupCount(html) > 2 * budget) {
      return null;
    }
    try (StreamParser stream = new StreamParser(parser)) {
      Iterator<Element> elements = stream.parseFragment(html, new Element("div"), "").iterator();
      while (elements.hasNext()) {
        budget -= weight(elements.next());
        if (budget < 0) {
          return null;
        }
      }
      return stream.completeFragment();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int markupCount(String html) {
    int count = 0;
    for (int i = html.indexOf('<'); i >= 0; i = html.indexOf('<', i + 1)) {
      count++;
    }
    return count;
  }

  private static long weight(Element element) {
    long weight = 1L + element.normalName().length() / CHARACTERS_PER_NODE;
    for (Attribute attribute : element.attributes()) {
      int length = attribute.getKey().length() + attribute.getValue().length();
      weight += 1 + length / CHARACTERS_PER_NODE;
    }
    return weight;
  }

  /** The offsets of the start tags that became elements. */
  private static BitSet tagsOf(List<Node> nodes) {
    BitSet tags = new BitSet();
    for (Node root : nodes) {
      NodeTraversor.traverse(
          (node, depth) -> {
            Range range = node.sourceRange();
            if (node instanceof Element && range.isTracked() && !range.isImplicit()) {
              tags.set(range.startPos());
            }
          },
          root);
    }
    return tags;
  }

  private static String withoutMarkers(String assembled, List<Part> parts) {
    StringBuilder html = new StringBuilder(assembled.length());
    int copied = 0;
    for (Part part : parts) {
      if (part.kind() == Part.Kind.RAW_MARKER) {
        html.append(assembled, copied, part.begin());
        copied = part.end();
      }
    }
    return html.append(assembled, copied, assembled.length()).toString();
  }
}
