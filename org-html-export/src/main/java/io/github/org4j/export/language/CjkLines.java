package io.github.org4j.export.language;

import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Text;
import java.util.IdentityHashMap;
import java.util.List;

/** Drops the line ends between Chinese or Japanese characters, which a browser shows as spaces. */
public final class CjkLines {
  /** The characters that a reader sees right before and after a text. */
  private record Neighbours(int before, int after) {}

  private final IdentityHashMap<Text, Neighbours> neighbours = new IdentityHashMap<>();

  /** Notes the surroundings of the texts of a paragraph, in the place of the last one's. */
  public void scan(List<Inline> paragraph) {
    neighbours.clear();
    for (int i = 0; i < paragraph.size(); i++) {
      if (paragraph.get(i) instanceof Text text
          && (text.value().startsWith("\n") || text.value().endsWith("\n"))) {
        String before = i == 0 ? "" : paragraph.get(i - 1).plainText();
        String after = i + 1 == paragraph.size() ? "" : paragraph.get(i + 1).plainText();
        neighbours.put(
            text,
            new Neighbours(
                before.isEmpty() ? ' ' : before.codePointBefore(before.length()),
                after.isEmpty() ? ' ' : after.codePointAt(0)));
      }
    }
  }

  /** The words of a text node without such line ends. */
  public String join(Text node, String words) {
    Neighbours around = neighbours.getOrDefault(node, new Neighbours(' ', ' '));
    StringBuilder joined = new StringBuilder(words.length());
    int copied = 0;
    for (int end = words.indexOf('\n'); end >= 0; end = words.indexOf('\n', end + 1)) {
      int next = end + 1;
      while (next < words.length() && (words.charAt(next) == ' ' || words.charAt(next) == '\t')) {
        next++;
      }
      if (isWrittenWithoutSpaces(end == 0 ? around.before() : words.codePointBefore(end))
          && isWrittenWithoutSpaces(
              next == words.length() ? around.after() : words.codePointAt(next))) {
        joined.append(words, copied, end);
        copied = next;
      }
    }
    return joined.append(words, copied, words.length()).toString();
  }

  /** Korean is not: it has spaces between its words. */
  private static boolean isWrittenWithoutSpaces(int c) {
    boolean punctuationOrKana = (c >= 0x3000 && c <= 0x312F) || (c >= 0x31F0 && c <= 0x31FF);
    boolean fullWidthOrHalfKana = c >= 0xFF01 && c <= 0xFF9F;
    return punctuationOrKana || fullWidthOrHalfKana || Character.isIdeographic(c);
  }
}
