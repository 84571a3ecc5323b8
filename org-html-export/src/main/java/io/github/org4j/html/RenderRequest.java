package io.github.org4j.html;

import io.github.org4j.ast.Node;
import java.util.Optional;

/**
 * A node and the page that it is written to, as put to a {@link NodeRenderer}. It is valid during
 * that call. The exporter implements this interface; later releases may add methods.
 *
 * @param <N> the type of node
 */
public interface RenderRequest<N extends Node> {
  /** The node. */
  N node();

  /** The id that links to the node lead to, if it has one. Write it unless you use the default. */
  Optional<String> id();

  /** Writes the host's own markup as it is. Never put the document's text into it. */
  RenderRequest<N> html(String markup);

  /** Writes text, escaped so that it is safe in an element and in a double-quoted attribute. */
  RenderRequest<N> text(String text);

  /** Writes the node as if this renderer were not there. */
  RenderRequest<N> renderDefault();

  /** Writes the node's exported children: the contents, and a headline's title before them. */
  RenderRequest<N> renderChildren();

  /** Writes another node, such as a part of the caption, unless it is not for export. */
  RenderRequest<N> render(Node node);
}
