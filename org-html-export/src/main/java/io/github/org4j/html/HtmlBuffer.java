package io.github.org4j.html;

import io.github.org4j.LimitExceededException;
import io.github.org4j.safety.guard.HtmlCharacters;
import java.util.ArrayList;
import java.util.List;

/** Collects HTML, and does all escaping. */
final class HtmlBuffer {
  private static final int FIRST_CAPACITY = 1024;
  private static final int CHUNK = 2048;

  /** Up to here, a loop is faster than a bulk copy. */
  private static final int SHORT = 8;

  /** Short, because what was copied beyond a special character is copied again. */
  private static final int STRIDE = 256;

  private static final int IN_TEXT = 1;
  private static final int IN_VALUE = 2;

  /** For each character, where it can't stand as it is. */
  private static final byte[] SPECIAL = specialCharacters();

  private final int limit;

  // Finished chunks are compact strings, so a large page never needs room to double in.
  private final List<String> chunks = new ArrayList<>();
  private long chunked;
  private long charged;
  private char[] chars = new char[FIRST_CAPACITY];
  private int length;

  HtmlBuffer(int limit) {
    this.limit = limit;
  }

  private static byte[] specialCharacters() {
    byte[] special = new byte[Character.MAX_VALUE + 1];
    for (int c = HtmlCharacters.nextForbidden(0); c >= 0; c = HtmlCharacters.nextForbidden(c + 1)) {
      special[c] = IN_TEXT | IN_VALUE;
    }
    special['<'] = special['>'] = special['&'] = IN_TEXT | IN_VALUE;
    special['"'] = IN_VALUE;
    return special;
  }

  /** Writes markup as it is. */
  HtmlBuffer html(String markup) {
    int size = markup.length();
    if (size <= SHORT) {
      reserve(size);
      for (int i = 0; i < size; i++) {
        chars[length + i] = markup.charAt(i);
      }
      length += size;
    } else if (size > CHUNK) {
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
    return escape(text, begin, end, IN_TEXT);
  }

  /** Writes text that is also safe between double quotation marks. */
  HtmlBuffer value(String text) {
    return escape(text, 0, text.length(), IN_VALUE);
  }

  /** Writes a space, a name that is known to be harmless, and its value. */
  HtmlBuffer attribute(String name, String value) {
    return html(' ').html(name).html("=\"").value(value).html('"');
  }

  /** Copies in bulk and then looks for trouble, since most text has none. */
  private HtmlBuffer escape(String text, int begin, int end, int special) {
    for (int from = begin; from < end; ) {
      int size = Math.min(end - from, STRIDE);
      reserve(size);
      text.getChars(from, from + size, chars, length);
      int clean = cleanLength(size, special);
      length += clean;
      from += clean;
      if (clean < size) {
        html(replacement(text.charAt(from++)));
      }
    }
    return this;
  }

  private int cleanLength(int size, int special) {
    char[] copied = chars;
    int start = length;
    for (int i = start; i < start + size; i++) {
      if (isSpecial(copied[i], special)) {
        return i - start;
      }
    }
    return size;
  }

  private static boolean isSpecial(char c, int special) {
    return (SPECIAL[c] & special) != 0;
  }

  private static String replacement(char c) {
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> "&quot;";
      default -> String.valueOf(HtmlCharacters.REPLACEMENT);
    };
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
    chunked += chunk.length();
    chunks.add(chunk);
  }

  /** Counts characters, or work that is worth as many, against the limit. */
  void charge(int size) {
    charged += size;
    if (charged > limit) {
      throw new LimitExceededException("outputSize", limit, "the exported HTML");
    }
  }

  /** The index that the next character will have in {@link #take()}. */
  int position() {
    return (int) (chunked + length);
  }

  /** All that was written. The buffer is empty afterwards. */
  String take() {
    return String.join("", takeChunks());
  }

  /** The same in pieces. */
  List<String> takeChunks() {
    flush();
    List<String> written = List.copyOf(chunks);
    chunks.clear();
    chunked = 0;
    charged = 0;
    return written;
  }
}
