package io.github.org4j.edit;

import io.github.org4j.Limits;
import io.github.org4j.ast.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Questions about where a node came from. */
final class Nodes {
  /** Beyond any tree that a parser gives with the default limits, and safe for the stack. */
  private static final int MAX_DEPTH = 300;

  private Nodes() {}

  /** Refuses new nodes that nest too deep for recursion. The parser has bounded the others. */
  static void checkDepth(Node root) {
    List<Node> level = List.of(root);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > MAX_DEPTH) {
        throw tooDeep();
      }
      level =
          level.stream()
              .filter(it -> !isUnchanged(it))
              .flatMap(it -> it.children().stream())
              .toList();
    }
  }

  static IllegalArgumentException tooDeep() {
    return new IllegalArgumentException(
        "the tree nests deeper than the "
            + Limits.defaults().nestingDepth()
            + " levels of headlines, elements or objects that are read back; flatten it");
  }

  static IllegalArgumentException refusal(Node cause, String message) {
    return new IllegalArgumentException(place(cause) + message);
  }

  @SuppressWarnings("ReferenceEquality") // Equal nodes in different places are different nodes.
  static boolean same(@Nullable Node one, @Nullable Node other) {
    return one == other;
  }

  static boolean areSame(List<? extends Node> some, List<? extends Node> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(i -> same(some.get(i), others.get(i)));
  }

  /** Whether it is exactly as it was read, with all that is inside it. */
  static boolean isUnchanged(Node node) {
    return same(originalOf(node), node);
  }

  static @Nullable Node originalOf(Node node) {
    return node.original().orElse(null);
  }

  static <N extends Node> Set<N> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  static <T> List<T> with(List<? extends T> list, int index, T added) {
    List<T> longer = new ArrayList<>(list);
    longer.add(index, added);
    return longer;
  }

  /** The name of its public class. */
  static String kind(Node node) {
    return node.getClass().getSuperclass().getSimpleName();
  }

  /** The start of a message about it: its place, if it has one. */
  static String place(Node node) {
    return node.span().map(span -> span + ": ").orElse("");
  }
}
