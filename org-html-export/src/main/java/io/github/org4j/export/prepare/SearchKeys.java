package io.github.org4j.export.prepare;

/** The form in which links and their targets are compared. */
public final class SearchKeys {
  private SearchKeys() {}

  /** A title or name with single spaces between its words, and without statistics cookies. */
  public static String normalize(String text) {
    if (isNormal(text)) {
      return text;
    }
    StringBuilder key = new StringBuilder(text.length());
    boolean gap = false;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int afterCookie = c == '[' ? endOfCookie(text, at) : -1;
      if (c <= ' ' || afterCookie > 0) {
        gap = !key.isEmpty() && !(key.length() == 1 && key.charAt(0) == '*');
      } else {
        (gap ? key.append(' ') : key).append(c);
        gap = false;
      }
      at = afterCookie > 0 ? afterCookie : at + 1;
    }
    return key.toString();
  }

  private static boolean isNormal(String text) {
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '[' || c < ' ' || (c == ' ' && previous == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ' && !text.startsWith("* ");
  }

  private static int endOfCookie(String text, int open) {
    int at = skipDigits(text, open + 1);
    if (text.startsWith("%]", at)) {
      return at + 2;
    }
    if (!text.startsWith("/", at)) {
      return -1;
    }
    at = skipDigits(text, at + 1);
    return text.startsWith("]", at) ? at + 1 : -1;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
