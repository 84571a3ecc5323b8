package io.github.org4j.safety.guard;

import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the harmless declarations of a {@code style} attribute. It cuts at every semicolon and
 * admits no escape, comment or open quote, so a browser sees no declaration that it hasn't seen.
 */
final class StyleFilter {
  /** They only compute. The empty name is a plain parenthesis. */
  private static final Set<String> FUNCTIONS =
      HtmlNames.words(
          """
           calc clamp color color-mix hsl hsla hwb lab lch light-dark max min minmax oklab oklch \
          repeat rgb rgba rotate scale translate var""");

  private static final int LARGEST_NUDGE_IN_PIXELS = 16;

  private final HtmlPolicy policy;
  private final Refusals refusals;

  StyleFilter(HtmlPolicy policy, Refusals refusals) {
    this.policy = policy;
    this.refusals = refusals;
  }

  /** The style as written if all of it is harmless, else what is, or null if nothing is. */
  @Nullable String filter(String style, Span place) {
    StringJoiner kept = new StringJoiner(";");
    boolean whole = true;
    for (String declaration : style.split(";", -1)) {
      if (declaration.isBlank()) {
        continue;
      }
      if (allows(declaration.trim(), place)) {
        kept.add(declaration);
      } else {
        whole = false;
      }
    }
    if (whole) {
      return style;
    }
    return kept.length() == 0 ? null : kept.toString().trim();
  }

  private boolean allows(String declaration, Span place) {
    String lower = declaration.toLowerCase(Locale.ROOT);
    int colon = lower.indexOf(':');
    String property = lower.substring(0, Math.max(colon, 0)).trim();
    String value = lower.substring(colon + 1);
    if (property.isEmpty() || !isInert(property) || !isInert(value) || escapes(property, value)) {
      refusals.styleValue(declaration, place);
      return false;
    }
    if (!policy.allowsStyle(property)) {
      refusals.styleProperty(property, place);
      return false;
    }
    return true;
  }

  private static boolean isInert(String value) {
    int depth = 0;
    int wordStart = 0;
    char quote = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (Character.isLetterOrDigit(c) || c == '-' || c == '_') {
        continue;
      }
      if (c == '(' && FUNCTIONS.contains(value.substring(wordStart, i))) {
        depth++;
      } else if (c == ')' && depth > 0) {
        depth--;
      } else if ((c == '"' || c == '\'') && (quote == 0 || quote == c)) {
        quote = quote == 0 ? c : 0;
      } else if (" \t\n#%.,+*/!".indexOf(c) < 0) {
        return false;
      }
      wordStart = i + 1;
    }
    return depth == 0 && quote == 0 && !value.contains("/*");
  }

  /** A large negative margin lays an element over the host's page, as positioning would. */
  private static boolean escapes(String property, String value) {
    if (!property.startsWith("margin") && !property.equals("text-indent")) {
      return false;
    }
    StringTokenizer lengths = new StringTokenizer(value, " \t\n!");
    while (lengths.hasMoreTokens()) {
      String length = lengths.nextToken();
      if (length.contains("(") || (length.contains("-") && !isNudge(length))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNudge(String length) {
    boolean inEms = length.endsWith("em");
    if (!inEms && !length.endsWith("px") && !length.endsWith("pt")) {
      return false;
    }
    try {
      String number = length.substring(0, length.length() - (length.endsWith("rem") ? 3 : 2));
      return Math.abs(Double.parseDouble(number)) <= (inEms ? 1 : LARGEST_NUDGE_IN_PIXELS);
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
