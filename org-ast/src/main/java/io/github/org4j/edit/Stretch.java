package io.github.org4j.edit;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Node;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a source that a node takes, without the blank lines after it.
 *
 * @param startsLine false for the paragraph that follows a bullet or a footnote's label
 */
record Stretch(Source source, int begin, int end, boolean startsLine) {
  static Stretch of(Node read) {
    Span span = read.span().orElseThrow();
    String text = span.source().text();
    int last = span.end();
    while (last > span.begin() && isBlank(text.charAt(last - 1))) {
      last--;
    }
    int end = last == span.begin() ? last : Line.next(text, last);
    int margin = span.begin() - Line.spaceBefore(text, span.begin()).length();
    boolean startsLine = margin <= firstIndex(text) || Line.isEnd(text.charAt(margin - 1));
    return new Stretch(span.source(), startsLine ? margin : span.begin(), end, startsLine);
  }

  /** Where the first line starts: text that was not decoded here may have a byte-order mark. */
  static int firstIndex(String text) {
    return text.startsWith("\uFEFF") ? 1 : 0;
  }

  private static boolean isBlank(char c) {
    return Line.isSpace(c) || Line.isEnd(c);
  }

  String text() {
    return source.text().substring(begin, end);
  }

  /** The blank lines up to another stretch, or null unless it follows this one directly. */
  @Nullable String gapTo(Stretch next) {
    if (!source.equals(next.source) || next.begin < end) {
      return null;
    }
    for (int i = end; i < next.begin; i++) {
      if (!isBlank(source.text().charAt(i))) {
        return null;
      }
    }
    return source.text().substring(end, next.begin);
  }
}
