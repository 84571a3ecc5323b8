package io.github.org4j.ast;

import io.github.org4j.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the builders of all nodes share. A builder is for one thread.
 *
 * @param <N> the kind of node that it builds
 */
public abstract class NodeBuilder<N extends Node> {
  @Nullable Node edited;

  NodeBuilder() {}

  abstract N autoBuild();

  /**
   * The node. If the builder came from {@code toBuilder()}, it is a changed copy that knows its
   * {@link Node#original()}.
   *
   * @throws IllegalStateException if a property without a default is not set
   */
  public final N build() {
    N node = autoBuild();
    if (edited != null) {
      node.descendFrom(edited);
    }
    return node;
  }

  /**
   * The node, as read from a stretch of a source. This is for parsers: such a node is written by
   * copying that stretch.
   */
  public final N buildAt(Source source, int begin, int end) {
    Objects.checkFromToIndex(begin, end, source.text().length());
    N node = autoBuild();
    node.place(source, begin, end);
    return node;
  }
}
