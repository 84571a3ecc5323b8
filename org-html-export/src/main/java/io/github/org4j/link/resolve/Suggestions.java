package io.github.org4j.link.resolve;

import io.github.org4j.link.LinkPage;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds what the author of a broken link probably meant, at a bounded cost per page. */
public final class Suggestions {
  private static final int SEARCHES_PER_PAGE = 50;
  private static final int CANDIDATES_PER_SEARCH = 2_000;
  private static final int LONGEST = 200;
  private static final int MOST_SLIPS = 3;

  private int searches;

  private Suggestions() {}

  /** The end of a message that names the nearest candidate, or an empty string. */
  public static String hint(
      LinkPage page, String wanted, Supplier<? extends Collection<String>> candidates) {
    if (wanted.length() > LONGEST
        || page.state(Suggestions.class, Suggestions::new).searches++ >= SEARCHES_PER_PAGE) {
      return "";
    }
    String nearest = nearest(wanted, candidates.get());
    return nearest == null ? "" : hint(nearest);
  }

  /** The end of a message that names what was probably meant. */
  public static String hint(String meant) {
    return "; did you mean \"" + meant + "\"?";
  }

  private static @Nullable String nearest(String wanted, Collection<String> candidates) {
    String lower = wanted.toLowerCase(Locale.ROOT);
    int allowed = Math.min(MOST_SLIPS, (wanted.length() + 2) / 5);
    String nearest = null;
    int seen = 0;
    for (String candidate : candidates) {
      if (seen++ == CANDIDATES_PER_SEARCH) {
        break;
      }
      if (Math.abs(candidate.length() - wanted.length()) <= allowed && !candidate.equals(wanted)) {
        String other = candidate.toLowerCase(Locale.ROOT);
        while (isWithin(lower, 0, other, 0, allowed)) {
          nearest = candidate;
          allowed--;
        }
      }
    }
    return nearest;
  }

  /** Whether the rest of two texts differs by so few wrong, lost, added or swapped characters. */
  private static boolean isWithin(String a, int fromA, String b, int fromB, int slips) {
    if (slips < 0) {
      return false;
    }
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return (a.length() - i) + (b.length() - j) <= slips;
    }
    boolean swapped = a.regionMatches(i + 1, b, j, 1) && b.regionMatches(j + 1, a, i, 1);
    return isWithin(a, i + 1, b, j + 1, slips - 1)
        || isWithin(a, i + 1, b, j, slips - 1)
        || isWithin(a, i, b, j + 1, slips - 1)
        || (swapped && isWithin(a, i + 2, b, j + 2, slips - 1));
  }
}
