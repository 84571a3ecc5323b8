package io.github.org4j.export.expand;

import java.util.List;
import java.util.function.LongPredicate;

/** The text of a {@code #+MACRO:} line, in which {@code $1} stands for the first argument. */
record MacroTemplate(String text) {
  boolean isLisp() {
    return text.startsWith("(eval")
        && (text.length() == 5 || !Character.isLetterOrDigit(text.charAt(5)));
  }

  /** The text with its arguments, or an empty one unless each piece's size is affordable. */
  String fill(List<String> arguments, LongPredicate affordable) {
    if (!affordable.test(text.length())) {
      return "";
    }
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (int sign = text.indexOf('$'); sign >= 0; sign = text.indexOf('$', sign + 1)) {
      int end = sign + 1;
      while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
        end++;
      }
      if (end > sign + 1) {
        int index = Math.max(0, Words.number(text.substring(sign + 1, end), 0) - 1);
        String argument = index < arguments.size() ? arguments.get(index) : "";
        if (!affordable.test(argument.length())) {
          return "";
        }
        filled.append(text, done, sign).append(argument);
        done = end;
      }
    }
    return filled.append(text, done, text.length()).toString();
  }
}
