package io.github.org4j.safety.guard;

import io.github.org4j.Span;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The raw HTML of one block, snippet or keyword, and where it was written. */
final class RawPiece {
  static final String MARKER = "<?raw ";

  private final String html;
  private final Span place;
  private int @Nullable [] tagsInHtml;
  private int @Nullable [] tagsInSource;

  RawPiece(String html, Span place) {
    this.html = html;
    this.place = place;
  }

  static String marker(int number) {
    return MARKER + number + ">";
  }

  String html() {
    return html;
  }

  Span place() {
    return place;
  }

  /**
   * The place of the tag at an offset. A block's text has lost its indentation and its first line,
   * but its nth {@code <} is still the nth of the source.
   */
  Span placeOfTag(int offset) {
    if (offset >= html.length()) {
      return place;
    }
    if (tagsInHtml == null || tagsInSource == null) {
      tagsInHtml = tagStarts(html);
      tagsInSource = tagStarts(place.text());
    }
    int nth = Arrays.binarySearch(tagsInHtml, offset);
    if (nth < 0 || tagsInHtml.length != tagsInSource.length) {
      return place;
    }
    int begin = place.begin() + tagsInSource[nth];
    return place.source().span(begin, begin + 1);
  }

  private static int[] tagStarts(String text) {
    IntStream.Builder starts = IntStream.builder();
    for (int i = text.indexOf('<'); i >= 0; i = text.indexOf('<', i + 1)) {
      starts.add(i);
    }
    return starts.build().toArray();
  }
}
