package io.github.org4j.html;

import io.github.org4j.ast.Node;

/**
 * A piece of code, as put to a {@link Highlighter}. It is valid during that call. The exporter
 * implements this interface; later releases may add methods.
 */
public interface CodeRequest {
  /** The source block or inline source. */
  Node node();

  /** The language as the author wrote it. It is never empty. */
  String language();

  /** The code that is shown: with noweb references expanded, and without labels. */
  String code();

  /** Adds a class to the {@code <code>} element. */
  void addClass(String name);

  /**
   * Puts a stretch of {@link #code()} into a {@code <span>} of a class. It may cross line ends.
   *
   * @throws IllegalArgumentException if it is outside the code, or begins before the last one ends
   */
  void mark(int begin, int end, String cssClass);

  /**
   * Takes the host's own markup in the place of the escaped code. It must have the same lines. An
   * element that crosses a line end is fine unless that line has a label.
   */
  void html(String markup);
}
