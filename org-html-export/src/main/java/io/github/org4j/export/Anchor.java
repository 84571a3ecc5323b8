package io.github.org4j.export;

import io.github.org4j.Span;
import java.util.Optional;

/**
 * A place in an exported page that a link can name. Immutable. The exporter implements this
 * interface; later releases may add methods.
 */
public interface Anchor {
  /**
   * How a link names it: {@code *Heading}, {@code #custom-id}, {@code id:1234}, or the name of an
   * element or target. Titles and names have single spaces and no statistics cookies.
   */
  String search();

  /** Its id in the page, not encoded. It is empty for the ID of the whole file. */
  String fragment();

  /** The title of its headline as plain text, or else its name. */
  String title();

  /** Where it is written. */
  Optional<Span> span();
}
