package io.github.org4j.export.prepare;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Hands out the ids of one page: readable, unique, and the same on every run. */
public final class Ids {
  private static final int LONGEST_SLUG = 64;

  /** A headline takes three ids, and a hash map wants a quarter free. */
  private static final int ROOM_PER_HEADLINE = 4;

  /** Style sheets for Org select these, so a headline that is merely called so mustn't take one. */
  private static final Set<String> STRUCTURAL =
      Set.of(
          "content",
          "preamble",
          "postamble",
          "footnotes",
          "text-footnotes",
          "table-of-contents",
          "text-table-of-contents",
          "list-of-tables",
          "list-of-listings",
          "list-of-figures");

  private final String prefix;

  /** Each id that is taken, with the last number that was appended to tell another from it. */
  private final Map<String, Integer> taken;

  Ids(String prefix, int headlines) {
    this.prefix = prefix;
    this.taken = new HashMap<>(ROOM_PER_HEADLINE * headlines);
  }

  /** An id that nothing else has: the wanted one if possible, after the host's prefix. */
  public String claim(String wanted) {
    String id = prefix.isEmpty() ? wanted : prefix + wanted;
    Integer last = taken.putIfAbsent(id, 1);
    if (last == null) {
      return id;
    }
    int number = last + 1;
    while (taken.putIfAbsent(id + "-" + number, 1) != null) {
      number++;
    }
    taken.put(id, number);
    return id + "-" + number;
  }

  /** Takes exactly this id, and tells whether it was free. */
  public boolean reserve(String id) {
    return taken.putIfAbsent(id, 1) == null;
  }

  /** An id for something that belongs to what has the id {@code owner}. */
  public String claim(String role, String owner) {
    return claim(role.concat(owner.substring(prefix.length())));
  }

  /** An id for a name that the author chose, which may hold white space. */
  public String claimName(String name) {
    char[] id = name.toCharArray();
    for (int i = 0; i < id.length; i++) {
      if (id[i] <= ' ') {
        id[i] = '-';
      }
    }
    return claim(id.length == 0 ? "-" : new String(id));
  }

  /** An id made of a title's words. */
  String claimTitle(String title) {
    StringBuilder slug = new StringBuilder(Math.min(title.length(), LONGEST_SLUG));
    boolean gap = false;
    for (int at = 0; at < title.length() && slug.length() < LONGEST_SLUG; ) {
      int c = title.codePointAt(at);
      at += Character.charCount(c);
      if (Character.isLetterOrDigit(c) || (c > 127 && isMark(c) && !gap && !slug.isEmpty())) {
        (gap ? slug.append('-') : slug).appendCodePoint(Character.toLowerCase(c));
        gap = false;
      } else if (c != '\'' && c != '’') {
        gap = !slug.isEmpty();
      }
    }
    String wanted = slug.isEmpty() ? "section" : slug.toString();
    return claim(STRUCTURAL.contains(wanted) ? wanted + "-section" : wanted);
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
