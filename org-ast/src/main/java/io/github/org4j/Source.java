package io.github.org4j;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The text of a document, with the name that diagnostics and relative links use. Immutable.
 *
 * <pre>{@code
 * Source typed = Source.of("notes/kites.org", "* Kites");
 * Source saved = Source.decode("notes/kites.org", Files.readAllBytes(path));
 * }</pre>
 */
public final class Source {
  private final String name;
  private final String text;
  private final Encoding encoding;
  private final List<Diagnostic> diagnostics;
  private final @Nullable IntFunction<Span> origin;
  private volatile @Nullable LineIndex lines;

  Source(String name, String text, Encoding encoding, List<Diagnostic> diagnostics) {
    this(name, text, encoding, diagnostics, null);
  }

  private Source(
      String name,
      String text,
      Encoding encoding,
      List<Diagnostic> diagnostics,
      @Nullable IntFunction<Span> origin) {
    this.origin = origin;
    this.name = Objects.requireNonNull(name, "name");
    this.text = Objects.requireNonNull(text, "text");
    this.encoding = encoding;
    this.diagnostics = diagnostics;
  }

  /** A source for text that is already decoded. The name is a path with {@code /}, or empty. */
  public static Source of(String name, String text) {
    return new Source(name, text, Encoding.UTF_8, List.of());
  }

  /**
   * A source for text that was put together from others, as by includes and macros. A diagnostic
   * about it names the place where the author wrote that text.
   *
   * @param origin gives, for each index up to the text's length, the place in another source
   */
  public static Source derived(String name, String text, IntFunction<Span> origin) {
    return new Source(
        name, text, Encoding.UTF_8, List.of(), Objects.requireNonNull(origin, "origin"));
  }

  /**
   * Decodes a file as it was saved: by its byte-order mark, as UTF-16 if it plainly is, by its
   * Emacs {@code coding:} line, as UTF-8, or else as Windows-1252 with a warning. A binary file
   * gives an empty text and an error.
   */
  public static Source decode(String name, byte[] bytes) {
    return new SourceDecoder(name, bytes).detect();
  }

  /** Decodes a file whose charset the caller knows. A byte-order mark still goes first. */
  public static Source decode(String name, byte[] bytes, Charset charset) {
    return new SourceDecoder(name, bytes).named(charset);
  }

  /** The document's path with {@code /} as the separator, or an empty string. */
  public String name() {
    return name;
  }

  /** The text with its own line ends, without the byte-order mark of a decoded file. */
  public String text() {
    return text;
  }

  /** What went wrong, or was guessed, in decoding. A document's diagnostics include these. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Encodes a new version of the text as this source was saved: same charset, same byte-order mark.
   * The unchanged text gives the original bytes.
   *
   * @throws IllegalArgumentException if that would lose a character, or bytes that were unreadable
   */
  public byte[] encode(String newText) {
    return encoding.encode(this, newText);
  }

  /** A new version of this file: the same name, and saved in the same way. */
  public Source withText(String newText) {
    return newText.equals(text) ? this : new Source(name, newText, encoding.edited(), List.of());
  }

  /** The stretch of the text from {@code begin} to before {@code end}. */
  public Span span(int begin, int end) {
    Objects.checkFromToIndex(begin, end, text.length());
    return new Span(this, begin, end);
  }

  /** Where an index of a derived source came from, or null if this source is an original. */
  @Nullable Span originOf(int index) {
    return origin == null ? null : origin.apply(index);
  }

  LineIndex linesUpTo(int wanted) {
    LineIndex index = lines;
    if (index == null || !index.covers(wanted)) {
      index = new LineIndex(text, wanted);
      lines = index;
    }
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
