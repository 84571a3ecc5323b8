package io.github.org4j.html;

import io.github.org4j.ast.Node;
import java.util.Objects;

/** A host's renderer with the type of node that it takes. */
record TypedRenderer<N extends Node>(Class<N> type, NodeRenderer<N> renderer) {
  TypedRenderer {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(renderer, "renderer");
  }
}
