package io.github.org4j.safety.guard;

/** The characters that HTML can't hold, not even as references. */
public final class HtmlCharacters {
  /** What stands in for one. */
  public static final char REPLACEMENT = '\uFFFD';

  private HtmlCharacters() {}

  /** Whether it is a control character other than white space, or no character at all. */
  public static boolean isForbidden(char c) {
    return Character.isISOControl(c)
        ? "\t\n\f\r".indexOf(c) < 0
        : (c >= 0xFDD0 && c <= 0xFDEF) || c >= 0xFFFE;
  }

  /** jsoup takes U+FFFF for the end of its input, and would lose the rest of the page. */
  static String withoutEndMark(String html) {
    return html.replace(Character.MAX_VALUE, REPLACEMENT);
  }
}
