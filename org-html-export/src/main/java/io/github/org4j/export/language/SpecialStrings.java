package io.github.org4j.export.language;

/** The typography that Org makes of {@code --}, {@code ---}, {@code ...} and {@code \-}. */
public final class SpecialStrings {
  private SpecialStrings() {}

  /**
   * The text with dashes, ellipses and soft hyphens.
   *
   * @param endsLine whether a line end follows. Hyphens only become a dash before a character.
   */
  public static String replace(String text, boolean endsLine) {
    // Most text has none of them, which searches for single characters show.
    String dotted = hasTwoDots(text) ? text.replace("...", "…") : text;
    if (dotted.indexOf('-') < 0) {
      return dotted;
    }
    String replaced = dotted.replace("\\-", "\u00ad");
    int run = replaced.indexOf("--");
    if (run < 0) {
      return replaced;
    }
    StringBuilder dashed = new StringBuilder(replaced.length());
    int copied = 0;
    for (; run >= 0; run = replaced.indexOf("--", copied)) {
      int end = run;
      while (end < replaced.length() && replaced.charAt(end) == '-') {
        end++;
      }
      dashed.append(replaced, copied, run);
      dashed.append(
          end < replaced.length() || endsLine ? dashes(end - run) : "-".repeat(end - run));
      copied = end;
    }
    return dashed.append(replaced, copied, replaced.length()).toString();
  }

  private static boolean hasTwoDots(String text) {
    int last = text.length() - 1;
    for (int at = text.indexOf('.'); at >= 0 && at < last; at = text.indexOf('.', at + 1)) {
      if (text.charAt(at + 1) == '.') {
        return true;
      }
    }
    return false;
  }

  /** Of a longer run, the last three become an em dash, and the two before them an en dash. */
  private static String dashes(int hyphens) {
    return switch (hyphens) {
      case 2 -> "–";
      case 3 -> "—";
      case 4 -> "-—";
      default -> "-".repeat(hyphens - 5) + "–—";
    };
  }
}
