package io.github.org4j.html.attribute;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Reads attributes in their three spellings: {@code :width 300}, {@code width="300"} and {@code
 * :options "width=\"300\""}.
 */
public final class AttributeLines {
  private final Map<String, String> attributes = new LinkedHashMap<>();

  private AttributeLines() {}

  /** The attributes by their names in lower case. Of two with one name, the last counts. */
  public static Map<String, String> read(List<String> lines) {
    if (lines.isEmpty()) {
      return Map.of();
    }
    AttributeLines reader = new AttributeLines();
    // A value in today's spelling may go on in the next line.
    StringJoiner keyed = new StringJoiner(" ");
    for (String line : lines) {
      if (startsWithAssignment(line)) {
        reader.readKeyed(keyed.toString());
        keyed = new StringJoiner(" ");
        reader.readAssignments(line);
      } else {
        keyed.add(line);
      }
    }
    reader.readKeyed(keyed.toString());
    return Collections.unmodifiableMap(reader.attributes);
  }

  private static boolean startsWithAssignment(String line) {
    int end = endOfName(line, 0);
    return end > 0 && line.startsWith("=", skipBlanks(line, end));
  }

  private void readKeyed(String text) {
    int key = nextKey(text, 0);
    while (key < text.length()) {
      int value = endOfName(text, key + 1);
      int next = nextKey(text, value);
      putKeyed(text.substring(key + 1, value), text.substring(value, next).strip());
      key = next;
    }
  }

  /** A key is a word of its own, so that a value may hold colons. */
  private static int nextKey(String text, int from) {
    for (int at = text.indexOf(':', from); at >= 0; at = text.indexOf(':', at + 1)) {
      if (at == 0 || text.charAt(at - 1) <= ' ') {
        int end = endOfName(text, at + 1);
        if (end > at + 1 && (end == text.length() || text.charAt(end) <= ' ')) {
          return at;
        }
      }
    }
    return text.length();
  }

  private void putKeyed(String key, String value) {
    String name = key.toLowerCase(Locale.ROOT);
    boolean quoted = value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
    String inside = quoted ? value.substring(1, value.length() - 1) : value;
    if (name.equals("options")) {
      readAssignments(inside.replace("\\\"", "\""));
    } else if (value.isEmpty() || value.equals("nil")) {
      attributes.remove(name);
    } else {
      // Emacs keeps quotation marks, which only make sense in words for people.
      boolean words = name.equals("alt") || name.equals("title");
      attributes.put(name, words && !inside.isEmpty() ? value : inside);
    }
  }

  private void readAssignments(String text) {
    int at = 0;
    while (at < text.length()) {
      int end = endOfName(text, at);
      at = end == at ? at + 1 : readAssignment(text, at, end);
    }
  }

  private int readAssignment(String text, int begin, int end) {
    String name = text.substring(begin, end).toLowerCase(Locale.ROOT);
    int sign = skipBlanks(text, end);
    if (!text.startsWith("=", sign)) {
      attributes.put(name, "");
      return end;
    }
    int value = skipBlanks(text, sign + 1);
    boolean quoted = text.startsWith("\"", value) || text.startsWith("'", value);
    int close = quoted ? text.indexOf(text.charAt(value), value + 1) : text.indexOf(' ', value);
    close = close < 0 ? text.length() : close;
    attributes.put(name, text.substring(quoted ? value + 1 : value, close));
    return close + 1;
  }

  private static int endOfName(String text, int from) {
    int at = from;
    while (at < text.length() && isInName(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isInName(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || c == '-' || c == '_');
  }

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
