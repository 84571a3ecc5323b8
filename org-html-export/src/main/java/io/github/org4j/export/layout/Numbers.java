package io.github.org4j.export.layout;

import java.util.Locale;

/** What counts as a number in a table: also dates, times, percentages and other radixes. */
final class Numbers {
  private static final String DIGITS = "0123456789";
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String BEFORE_FIRST_DIGIT = "-+^.";
  private static final String AFTER_FIRST_DIGIT = DIGITS + "-+^.eEdDxX()%:";
  private static final String HEX_DIGITS = DIGITS + "abcdefABCDEF.";
  private static final String RADIX_DIGITS = DIGITS + LETTERS + ".";

  private Numbers() {}

  static boolean isNumber(String text) {
    int first = skip(text, 0, BEFORE_FIRST_DIGIT);
    int afterDigits = skip(text, first, DIGITS);
    if (afterDigits == first) {
      return text.length() <= 4 && isNamedValue(text);
    }
    if (skip(text, first, AFTER_FIRST_DIGIT) == text.length()) {
      // These turn into a dash and an ellipsis.
      return !text.contains("--") && !text.contains("...");
    }
    boolean plainSign = first == 0 || (first == 1 && "+-".indexOf(text.charAt(0)) >= 0);
    boolean hex = text.regionMatches(true, first, "0x", 0, 2);
    return plainSign
        && (hex || text.startsWith("#", afterDigits))
        && afterDigits + 1 < text.length()
        && skip(text, afterDigits + 1, hex ? HEX_DIGITS : RADIX_DIGITS) == text.length();
  }

  private static boolean isNamedValue(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan", "inf", "+inf", "-inf", "uinf" -> true;
      default -> false;
    };
  }

  private static int skip(String text, int from, String allowed) {
    int i = from;
    while (i < text.length() && allowed.indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }
}
