package io.github.org4j.html;

import io.github.org4j.LimitExceededException;
import java.util.ArrayList;
import java.util.List;

/** Collects HTML, and does all escaping. */
final class HtmlBuffer {
  private static final int FIRST_CAPACITY = 1024;
  private static final int CHUNK = 8192;
  private static final int LONGEST_ESCAPE = "&quot;".length();

  /** Bit n is set if the character n can't stand in text as it is. */
  private static final long SPECIAL_IN_TEXT = (0xFFFF_FFFFL & ~bits("\t\n\f\r")) | bits("<>&");

  private static final long SPECIAL_IN_VALUE = SPECIAL_IN_TEXT | bits("\"");

  private final int limit;

  // Finished chunks are compact strings, so a large page never needs room to double in.
  private final List<String> chunks = new ArrayList<>();
  private long chunked;
  private char[] chars = new char[FIRST_CAPACITY];
  private int length;

  HtmlBuffer(int limit) {
    this.limit = limit;
  }

  private static long bits(String characters) {
    long bits = 0;
    for (int i = 0; i < characters.length(); i++) {
      bits |= 1L << characters.charAt(i);
    }
    return bits;
  }

  /** Writes markup as it is. */
  HtmlBuffer html(String markup) {
    int size = markup.length();
    if (size > CHUNK) {
      flush();
      addChunk(markup);
    } else {
      reserve(size);
      markup.getChars(0, size, chars, length);
      length += size;
    }
    return this;
  }

  HtmlBuffer html(char c) {
    reserve(1);
    chars[length++] = c;
    return this;
  }

  /** Writes text between tags. */
  HtmlBuffer text(String text) {
    return text(text, 0, text.length());
  }

  HtmlBuffer text(String text, int begin, int end) {
    return escape(text, begin, end, SPECIAL_IN_TEXT);
  }

  /** Writes text that is also safe between double quotation marks. */
  HtmlBuffer value(String text) {
    return escape(text, 0, text.length(), SPECIAL_IN_VALUE);
  }

  /** Writes a space, a name that is known to be harmless, and its value. */
  HtmlBuffer attribute(String name, String value) {
    return html(' ').html(name).html("=\"").value(value).html('"');
  }

  /** Copies in bulk and then looks for trouble, since most text has none. */
  private HtmlBuffer escape(String text, int begin, int end, long special) {
    for (int from = begin; from < end; from += CHUNK) {
      int size = Math.min(end - from, CHUNK);
      reserve(size);
      text.getChars(from, from + size, chars, length);
      int clean = cleanLength(size, special);
      length += clean;
      for (int i = from + clean; i < from + size; i++) {
        escape(text.charAt(i), special);
      }
    }
    return this;
  }

  private int cleanLength(int size, long special) {
    char[] copied = chars;
    int start = length;
    for (int i = start; i < start + size; i++) {
      if (isSpecial(copied[i], special)) {
        return i - start;
      }
    }
    return size;
  }

  private static boolean isSpecial(char c, long special) {
    // Without a branch on the range, which the spaces between words would make unpredictable.
    return ((special >>> c) & ((c - Long.SIZE) >>> 31)) != 0;
  }

  private void escape(char c, long special) {
    reserve(LONGEST_ESCAPE);
    if (!isSpecial(c, special)) {
      chars[length++] = c;
      return;
    }
    html(
        switch (c) {
          case '<' -> "&lt;";
          case '>' -> "&gt;";
          case '&' -> "&amp;";
          case '"' -> "&quot;";
          default -> "\uFFFD";
        });
  }

  private void reserve(int size) {
    if (size > chars.length - length) {
      flush();
      if (chars.length < CHUNK) {
        chars = new char[CHUNK];
      }
    }
  }

  private void flush() {
    addChunk(new String(chars, 0, length));
    length = 0;
  }

  private void addChunk(String chunk) {
    charge(chunk.length());
    chunks.add(chunk);
  }

  /** Counts characters, or work that is worth as many, against the limit. */
  void charge(int size) {
    chunked += size;
    if (chunked > limit) {
      throw new LimitExceededException("outputSize", limit, "the exported HTML");
    }
  }

  /** All that was written. The buffer is empty afterwards. */
  String take() {
    flush();
    String html = chunks.size() == 1 ? chunks.get(0) : String.join("", chunks);
    chunks.clear();
    chunked = 0;
    return html;
  }
}
