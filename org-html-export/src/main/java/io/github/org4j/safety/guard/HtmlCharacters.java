package io.github.org4j.safety.guard;

import java.util.BitSet;

/** The characters that HTML can't hold, not even as references. */
public final class HtmlCharacters {
  /** What stands in for one. */
  public static final char REPLACEMENT = '\uFFFD';

  private static final BitSet FORBIDDEN = forbidden();

  private HtmlCharacters() {}

  /** The control characters other than white space, and the codes that are no character at all. */
  private static BitSet forbidden() {
    BitSet forbidden = new BitSet();
    forbidden.set(0, ' ');
    forbidden.set(0x7F, 0xA0);
    forbidden.set(0xFDD0, 0xFDF0);
    forbidden.set(0xFFFE, 0x10000);
    for (char space : "\t\n\f\r".toCharArray()) {
      forbidden.clear(space);
    }
    return forbidden;
  }

  /** The first forbidden character from one on, or -1. */
  public static int nextForbidden(int from) {
    return FORBIDDEN.nextSetBit(from);
  }

  static boolean isForbidden(char c) {
    return FORBIDDEN.get(c);
  }

  /** jsoup takes U+FFFF for the end of its input, and would lose the rest of the page. */
  static String withoutEndMark(String html) {
    return html.replace(Character.MAX_VALUE, REPLACEMENT);
  }
}
