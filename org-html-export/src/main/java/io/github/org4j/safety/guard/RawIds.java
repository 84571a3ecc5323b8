package io.github.org4j.safety.guard;

import io.github.org4j.Span;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives the ids of raw HTML the export's prefix, and keeps them apart from the exporter's. */
final class RawIds {
  private static final String ID = " id=\"";

  private final String assembled;
  private final String prefix;
  private final Predicate<String> reserve;
  private final Refusals refusals;

  /** In their escaped form. */
  private @Nullable Set<String> taken;

  RawIds(String assembled, String prefix, Predicate<String> reserve, Refusals refusals) {
    this.reserve = reserve;
    this.assembled = assembled;
    this.prefix = prefix;
    this.refusals = refusals;
  }

  /** The value to write for any attribute, or null to drop it. */
  @Nullable String adjust(String element, String name, String value, Span place) {
    return switch (name) {
      case "id" -> claim(value, place);
      case "name" -> element.equals("a") || element.equals("img") ? prefix + value : value;
      case "href" ->
          value.startsWith("#") && value.length() > 1 ? "#" + prefix + value.substring(1) : value;
      case "for", "headers", "aria-controls", "aria-describedby", "aria-labelledby", "aria-owns" ->
          prefixEach(value);
      default -> value;
    };
  }

  private @Nullable String claim(String id, Span place) {
    if (id.isEmpty()) {
      return null;
    }
    if (!taken().add(Markup.escape(prefix + id, true)) || !reserve.test(prefix + id)) {
      refusals.repeatedId(id, place);
      return null;
    }
    return prefix + id;
  }

  private Set<String> taken() {
    if (taken == null) {
      taken = new HashSet<>();
      for (int at = assembled.indexOf(ID); at >= 0; at = assembled.indexOf(ID, at + 1)) {
        int end = assembled.indexOf('"', at + ID.length());
        if (end >= 0 && isInTag(at)) {
          taken.add(assembled.substring(at + ID.length(), end));
        }
      }
    }
    return taken;
  }

  /** Text may hold the same characters, as in a code sample. */
  private boolean isInTag(int index) {
    int at = index;
    while (at >= 0 && assembled.charAt(at) != '<' && assembled.charAt(at) != '>') {
      if (at < index && assembled.startsWith(ID, at)) {
        return false;
      }
      at--;
    }
    return at >= 0 && assembled.charAt(at) == '<';
  }

  private String prefixEach(String ids) {
    StringJoiner prefixed = new StringJoiner(" ");
    for (StringTokenizer words = new StringTokenizer(ids); words.hasMoreTokens(); ) {
      prefixed.add(prefix + words.nextToken());
    }
    return prefixed.toString();
  }
}
