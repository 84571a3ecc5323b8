package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Babel's header arguments, such as {@code :exports both :var n=4}. Immutable. */
@AutoValue
public abstract class HeaderArguments {
  private static final HeaderArguments NONE = new AutoValue_HeaderArguments(List.of());

  HeaderArguments() {}

  /** The arguments in a text. A colon inside quotes, parentheses or brackets starts no argument. */
  public static HeaderArguments parse(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    int begin = 0;
    int depth = 0;
    boolean quoted = false;
    int lastQuote = text.lastIndexOf('"');
    int lastCloser = Math.max(text.lastIndexOf(')'), text.lastIndexOf(']'));
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (i == 0 || text.charAt(i - 1) != '\\')) {
        quoted = !quoted && i < lastQuote;
      } else if (!quoted && (c == '(' || c == '[') && i < lastCloser) {
        depth++;
      } else if (!quoted && (c == ')' || c == ']')) {
        depth = i == lastCloser ? 0 : Math.max(0, depth - 1);
      } else if (!quoted && depth == 0 && c == ':' && i > 0 && text.charAt(i - 1) <= ' ') {
        add(entries, text.substring(begin, i).strip());
        begin = i;
      }
    }
    add(entries, text.substring(begin).strip());
    return new AutoValue_HeaderArguments(List.copyOf(entries));
  }

  private static void add(List<Map.Entry<String, String>> entries, String argument) {
    if (!argument.startsWith(":")) {
      return;
    }
    int end = 1;
    while (end < argument.length() && argument.charAt(end) > ' ') {
      end++;
    }
    String value = argument.substring(end).strip();
    if (value.startsWith("\"") && value.indexOf('"', 1) == value.length() - 1) {
      value = value.substring(1, value.length() - 1);
    }
    entries.add(Map.entry(argument.substring(1, end), value));
  }

  /** Every key, without its colon, and value, without quotes around it, in order. */
  public abstract List<Map.Entry<String, String>> entries();

  /** The last value of a key such as {@code exports}. */
  public final Optional<String> get(String key) {
    for (int i = entries().size() - 1; i >= 0; i--) {
      if (entries().get(i).getKey().equals(key)) {
        return Optional.of(entries().get(i).getValue());
      }
    }
    return Optional.empty();
  }

  /** These arguments followed by others, which therefore win. */
  public final HeaderArguments with(HeaderArguments overriding) {
    if (entries().isEmpty() || overriding.entries().isEmpty()) {
      return entries().isEmpty() ? overriding : this;
    }
    List<Map.Entry<String, String>> both = new ArrayList<>(entries());
    both.addAll(overriding.entries());
    return new AutoValue_HeaderArguments(List.copyOf(both));
  }
}
