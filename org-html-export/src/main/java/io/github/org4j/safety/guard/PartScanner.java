package io.github.org4j.safety.guard;

import io.github.org4j.safety.guard.Part.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * Cuts the exporter's own, well-formed output into parts. Every element without raw HTML in it is
 * sealed, so that jsoup neither spends time on it nor changes it.
 */
final class PartScanner {
  private final String html;
  private final List<Part> parts = new ArrayList<>();

  /** Where the open elements' start tags are in {@link #parts}. */
  private final Deque<Integer> open = new ArrayDeque<>();

  // Where each was last seen, which tells in one step whether an element holds one.
  private int lastRaw = -1;
  private int lastBlock = -1;
  private int lastLink = -1;

  private PartScanner(String html) {
    this.html = html;
  }

  static List<Part> scan(String html) {
    PartScanner scanner = new PartScanner(html);
    int at = html.indexOf('<');
    while (at >= 0) {
      at = html.indexOf('<', scanner.markup(at));
    }
    return scanner.parts;
  }

  /** Takes the markup that starts here, and returns its end. */
  private int markup(int begin) {
    if (html.startsWith(RawPiece.MARKER, begin)) {
      lastRaw = begin;
      return add(Kind.RAW_MARKER, begin, after(">", begin), "");
    }
    if (html.startsWith(PlainBlocks.MARKER, begin)) {
      lastBlock = begin;
      lastLink = begin;
      return seal(begin, after(">", begin));
    }
    if (html.startsWith("<!--", begin)) {
      return seal(begin, after("-->", begin));
    }
    boolean closes = html.startsWith("/", begin + 1);
    String name = nameAt(begin + (closes ? 2 : 1));
    if (name.isEmpty()) {
      return begin + 1;
    }
    int end = tagEnd(begin);
    return closes ? endTag(name, begin, end) : startTag(name, begin, end);
  }

  private int startTag(String name, int begin, int end) {
    if (HtmlNames.isBlock(name)) {
      lastBlock = begin;
    } else if (name.equals("a")) {
      lastLink = begin;
    } else if (name.equals("script") || name.equals("style") || name.equals("textarea")) {
      return seal(begin, after(">", after("</" + name, end)));
    }
    if (!HtmlNames.isVoid(name) && !html.startsWith("/>", end - 2)) {
      open.push(parts.size());
    } else if (canSeal(name)) {
      return seal(begin, end);
    }
    return add(Kind.START_TAG, begin, end, name);
  }

  private int endTag(String name, int begin, int end) {
    if (open.isEmpty() || !parts.get(open.getFirst()).name().equals(name)) {
      // A hook left out an end tag. Only a real parser can tell where that element ends.
      open.clear();
      return add(Kind.END_TAG, begin, end, name);
    }
    int first = open.pop();
    int start = parts.get(first).begin();
    if (lastRaw > start || !canSeal(name)) {
      return add(Kind.END_TAG, begin, end, name);
    }
    parts.subList(first, parts.size()).clear();
    return seal(start, end);
  }

  /** Not if its meaning depends on the element around it, which raw HTML may have changed. */
  private static boolean canSeal(String name) {
    return !HtmlNames.isHeading(name) && HtmlNames.parents(name).isEmpty();
  }

  private int seal(int begin, int end) {
    boolean block = lastBlock >= begin;
    boolean hasLink = lastLink >= begin;
    Part previous = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (block && previous != null && previous.kind() == Kind.SEALED_BLOCK) {
      parts.set(
          parts.size() - 1,
          new Part(Kind.SEALED_BLOCK, previous.begin(), end, "", hasLink || previous.hasLink()));
    } else {
      parts.add(new Part(block ? Kind.SEALED_BLOCK : Kind.SEALED_INLINE, begin, end, "", hasLink));
    }
    return end;
  }

  private int add(Kind kind, int begin, int end, String name) {
    parts.add(new Part(kind, begin, end, name, false));
    return end;
  }

  private String nameAt(int begin) {
    int end = begin;
    while (end < html.length() && isNameCharacter(html.charAt(end))) {
      end++;
    }
    return html.substring(begin, end).toLowerCase(Locale.ROOT);
  }

  private static boolean isNameCharacter(char c) {
    return c > ' ' && c != '>' && c != '/' && c != '<';
  }

  private int tagEnd(int begin) {
    int at = begin;
    while (at < html.length()) {
      char c = html.charAt(at++);
      if (c == '>') {
        break;
      } else if (c == '=' && html.startsWith("\"", at)) {
        at = after("\"", at + 1);
      } else if (c == '=' && html.startsWith("'", at)) {
        at = after("'", at + 1);
      }
    }
    return at;
  }

  private int after(String closer, int from) {
    int found = html.indexOf(closer, from);
    return found < 0 ? html.length() : found + closer.length();
  }
}
