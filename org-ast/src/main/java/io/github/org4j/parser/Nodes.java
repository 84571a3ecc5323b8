package io.github.org4j.parser;

import java.util.List;
import java.util.function.Function;

/** Turns lists of the grammar's contexts into lists of nodes. */
final class Nodes {
  private Nodes() {}

  /** The builders keep an immutable list without copying it. */
  static <C, N> List<N> map(List<C> contexts, Function<C, N> build) {
    int size = contexts.size();
    if (size <= 1) {
      return size == 0 ? List.of() : List.of(build.apply(contexts.get(0)));
    }
    @SuppressWarnings("unchecked") // The array stays in this method.
    N[] nodes = (N[]) new Object[size];
    for (int i = 0; i < size; i++) {
      nodes[i] = build.apply(contexts.get(i));
    }
    return List.of(nodes);
  }
}
