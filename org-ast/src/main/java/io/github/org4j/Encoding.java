package io.github.org4j;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** How a source was saved, so that it can be saved that way again. */
final class Encoding {
  static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false, null);

  private final Charset charset;
  private final boolean byteOrderMark;

  /** The file itself, kept only where encoding its text would not give it back. */
  private final byte @Nullable [] irreproducible;

  Encoding(Charset charset, boolean byteOrderMark, byte @Nullable [] irreproducible) {
    this.charset = charset;
    this.byteOrderMark = byteOrderMark;
    this.irreproducible = irreproducible;
  }

  /** For a changed text, which must not be mistaken for the one that the kept bytes belong to. */
  Encoding edited() {
    return irreproducible == null ? this : new Encoding(charset, byteOrderMark, new byte[0]);
  }

  byte[] encode(Source source, String text) {
    if (irreproducible != null) {
      if (irreproducible.length > 0 && text.equals(source.text())) {
        return irreproducible.clone();
      }
      throw new IllegalArgumentException(
          source.name()
              + ": saving as "
              + charset
              + " would change bytes that were not edited; decode the file with its real charset");
    }
    CharBuffer input = CharBuffer.wrap(byteOrderMark ? "\uFEFF" + text : text);
    try {
      ByteBuffer encoded = charset.newEncoder().encode(input);
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return bytes;
    } catch (CharacterCodingException e) {
      int index = input.position() - (byteOrderMark ? 1 : 0);
      throw new IllegalArgumentException(
          Source.of(source.name(), text).span(index, index)
              + ": "
              + charset
              + " has no character "
              + Character.toString(text.codePointAt(index))
              + "; save the file as UTF-8",
          e);
    }
  }
}
