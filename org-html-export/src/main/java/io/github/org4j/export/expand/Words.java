package io.github.org4j.export.expand;

/** Reads a keyword's value from left to right. */
final class Words {
  private final String text;
  private int at;

  Words(String text) {
    this.text = text;
    this.at = Lines.afterSpace(text, 0, text.length());
  }

  boolean hasNext() {
    return at < text.length();
  }

  /** The next word, or the next string with its double quotes. Empty at the end. */
  String next() {
    int end = text.startsWith("\"", at) ? Math.max(at, text.indexOf('"', at + 1)) : at;
    while (end < text.length() && !Lines.isSpace(text.charAt(end))) {
      end++;
    }
    String word = text.substring(at, end);
    at = Lines.afterSpace(text, end, text.length());
    return word;
  }

  String rest() {
    return text.substring(at);
  }

  static String unquote(String word) {
    return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
        ? word.substring(1, word.length() - 1)
        : word;
  }

  /** A number of decimal digits, held to what an int can take, or else the fallback. */
  static int number(String word, int fallback) {
    long value = 0;
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return fallback;
      }
      value = Math.min(Integer.MAX_VALUE, value * 10 + word.charAt(i) - '0');
    }
    return word.isEmpty() ? fallback : (int) value;
  }
}
