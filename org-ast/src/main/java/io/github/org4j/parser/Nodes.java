package io.github.org4j.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns lists of the grammar's contexts into lists of nodes. */
final class Nodes {
  private Nodes() {}

  /** Most lists are very short, and the builders keep an immutable one without copying it. */
  static <C, N> List<N> map(List<C> contexts, Function<C, N> build) {
    int size = contexts.size();
    if (size <= 1) {
      return size == 0 ? List.of() : List.of(build.apply(contexts.get(0)));
    }
    List<N> nodes = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      nodes.add(build.apply(contexts.get(i)));
    }
    return nodes;
  }
}
