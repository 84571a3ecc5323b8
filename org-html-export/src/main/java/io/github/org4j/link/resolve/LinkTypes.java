package io.github.org4j.link.resolve;

import io.github.org4j.ast.Link;
import java.util.Locale;

/** Finds the type of a link that the parser took for a fuzzy one. */
final class LinkTypes {
  private LinkTypes() {}

  /** The link's type. For a fuzzy link, the name before its colon, or an empty string. */
  static String of(Link link) {
    if (!link.type().equals("fuzzy")) {
      return link.type();
    }
    String target = link.target().expanded();
    String prefix = target.substring(0, Math.max(0, target.indexOf(':')));
    return isName(prefix) ? prefix.toLowerCase(Locale.ROOT) : "";
  }

  /** What follows the type. */
  static String path(Link link) {
    String path = link.path();
    return link.type().equals("fuzzy") ? path.substring(path.indexOf(':') + 1) : path;
  }

  static boolean isName(String type) {
    for (int i = 0; i < type.length(); i++) {
      char c = type.charAt(i);
      boolean letter = c < 128 && Character.isLetter(c);
      if (!letter && (i == 0 || "0123456789+-_.".indexOf(c) < 0)) {
        return false;
      }
    }
    return !type.isEmpty();
  }
}
