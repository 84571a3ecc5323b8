package io.github.org4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out a file's charset and decodes it. */
final class SourceDecoder {
  private static final int SAMPLE = 8192;

  private final String name;
  private final byte[] bytes;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  SourceDecoder(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  Source detect() {
    Charset marked = markedCharset();
    if (marked == null) {
      marked = unmarkedUtf16();
    }
    if (marked != null) {
      return decode(marked);
    }
    if (looksBinary(ISO_8859_1)) {
      return binary();
    }
    Charset declared = declaredCharset();
    // The line outlives a change of charset. These two show by their bytes whether it is stale.
    if (declared == null || declared.equals(UTF_8) || declared.equals(US_ASCII)) {
      return guess();
    }
    return decode(declared);
  }

  Source named(Charset charset) {
    Charset marked = markedCharset();
    if (marked == null && charset.equals(UTF_16)) {
      marked = Objects.requireNonNullElse(unmarkedUtf16(), UTF_16BE);
    }
    return decode(marked != null ? marked : charset);
  }

  private Source decode(Charset charset) {
    if (looksBinary(charset)) {
      return binary();
    }
    String text = new String(bytes, charset);
    if (charset.equals(markedCharset()) && !text.startsWith("\uFEFF")) {
      // Java's UTF-32 decoders swallow the mark.
      text = "\uFEFF" + text;
    }
    boolean exact = reproduces(text, charset);
    int unreadable = exact ? -1 : text.indexOf('\uFFFD');
    if (unreadable >= 0) {
      String message =
          "the file holds bytes that are not valid "
              + charset
              + "; retype them, or name the file's real charset";
      diagnostics.add(Diagnostic.warning("invalid-bytes", placeIn(text, unreadable), message));
    }
    return source(text, charset, exact);
  }

  private Source guess() {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || reproduces(text, UTF_8)) {
      return source(text, UTF_8, true);
    }
    if (isMostlyReadable(text)) {
      return decode(UTF_8);
    }
    String message =
        "the file is not UTF-8 and was read as Windows-1252; if that is wrong, save it as UTF-8"
            + " or name its charset, as in \"# -*- coding: latin-2 -*-\" on its first line";
    diagnostics.add(
        Diagnostic.warning("guessed-charset", placeIn(text, text.indexOf('\uFFFD')), message));
    Charset western = Charset.forName("windows-1252");
    String guessed = new String(bytes, western);
    return source(guessed, western, reproduces(guessed, western));
  }

  /** One damaged byte must not garble every other accent of a UTF-8 file. */
  private static boolean isMostlyReadable(String utf8) {
    long unreadable = utf8.chars().filter(c -> c == 0xFFFD).count();
    long beyondAscii = utf8.chars().filter(c -> c > 0x7F).count();
    return unreadable * 3 <= beyondAscii;
  }

  private Source binary() {
    String message = "this is a binary file, not Org text; nothing of it was read";
    Diagnostic refusal = Diagnostic.error("binary-file", placeIn("", 0), message);
    return new Source(name, "", new Encoding(UTF_8, false, bytes.clone()), List.of(refusal));
  }

  private Source source(String text, Charset charset, boolean exact) {
    boolean mark = text.startsWith("\uFEFF");
    Encoding encoding = new Encoding(charset, mark, exact ? null : bytes.clone());
    return new Source(name, mark ? text.substring(1) : text, encoding, List.copyOf(diagnostics));
  }

  private boolean reproduces(String text, Charset charset) {
    return charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes);
  }

  private @Nullable Charset markedCharset() {
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(0xFE, 0xFF) ? UTF_16BE : null;
  }

  /** Org's markup and white space are ASCII, so UTF-16 has many zero bytes, mostly on one side. */
  private @Nullable Charset unmarkedUtf16() {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (bytes.length % 2 != 0 || most * 50 <= length || Math.min(zeros[0], zeros[1]) * 2 > most) {
      return null;
    }
    Charset charset = zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    String sample = new String(bytes, 0, length, charset);
    // A stray zero in a short file is not enough: it takes mostly ASCII, or a line end.
    boolean plain = most * 4 >= length || (most > 1 && sample.contains("\n"));
    return plain && sample.chars().noneMatch(SourceDecoder::isBinary) ? charset : null;
  }

  /** A stray control character occurs in real notes; more than one in a hundred does not. */
  private boolean looksBinary(Charset charset) {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset);
    int controls = 0;
    for (int i = 0; i < sample.length(); i++) {
      controls += isBinary(sample.charAt(i)) ? 1 : 0;
    }
    return controls > 1 && controls * 100 > sample.length();
  }

  private static boolean isBinary(int c) {
    return c < 0x07 || (c > 0x0D && c < 0x1A);
  }

  private @Nullable Charset declaredCharset() {
    String coding = CodingLine.find(bytes);
    if (coding == null) {
      return null;
    }
    try {
      return CodingLine.charset(coding);
    } catch (IllegalArgumentException e) {
      String message = "the coding \"" + coding + "\" is unknown and was ignored; try utf-8";
      diagnostics.add(Diagnostic.warning("unknown-coding", placeIn("", 0), message));
      return null;
    }
  }

  private boolean startsWith(int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private Span placeIn(String text, int index) {
    int mark = text.startsWith("\uFEFF") ? 1 : 0;
    return Source.of(name, text.substring(mark)).span(index - mark, index - mark);
  }
}
