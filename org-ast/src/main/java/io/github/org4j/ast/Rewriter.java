package io.github.org4j.ast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts replacements in the place of one node's children, sharing all that stays. */
final class Rewriter {
  private final Node parent;

  /** Per child, what takes its place, or null where it stays. */
  private final List<@Nullable List<? extends Node>> replacements;

  private final List<Node> children;
  private int next;

  private Rewriter(
      Node parent, List<Node> children, List<@Nullable List<? extends Node>> replacements) {
    this.parent = parent;
    this.children = children;
    this.replacements = replacements;
  }

  static <N extends Node> Document rewrite(
      Document document, Class<N> type, Function<? super N, ? extends List<? extends Node>> edit) {
    List<? extends Node> result = new Descent<>(type, edit).apply(document);
    if (result == null) {
      return document;
    }
    if (result.size() == 1 && result.get(0) instanceof Document rewritten) {
      return rewritten;
    }
    throw new IllegalArgumentException("a document can only be replaced by one document");
  }

  /** Edits all nodes of a type, from the leaves up. It answers null for a node that stays. */
  private record Descent<N extends Node>(
      Class<N> type, Function<? super N, ? extends List<? extends Node>> edit)
      implements Function<Node, @Nullable List<? extends Node>> {
    @Override
    public @Nullable List<? extends Node> apply(Node node) {
      Node updated = rewriteChildren(node, this);
      if (type.isInstance(updated)) {
        return Objects.requireNonNull(edit.apply(type.cast(updated)), "replacement");
      }
      return same(updated, node) ? null : List.of(updated);
    }
  }

  static Node rewriteChildren(
      Node parent, Function<? super Node, ? extends @Nullable List<? extends Node>> edit) {
    List<Node> children = parent.children();
    List<@Nullable List<? extends Node>> replacements = null;
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      List<? extends Node> replacement = edit.apply(child);
      boolean stays =
          replacement == null || (replacement.size() == 1 && same(replacement.get(0), child));
      if (!stays && replacements == null) {
        replacements = new ArrayList<>(Collections.nCopies(i, null));
      }
      if (replacements != null) {
        replacements.add(replacement);
      }
    }
    return replacements == null
        ? parent
        : parent.rewriteChildren(new Rewriter(parent, children, replacements));
  }

  /** The new value of a list of children. Lists are asked for in the order of the children. */
  <C extends Node> List<C> all(List<C> old, Class<C> kind) {
    List<C> updated = new ArrayList<>(old.size());
    for (C child : old) {
      List<? extends Node> replacement = replacementOf(child);
      if (replacement == null) {
        updated.add(child);
        continue;
      }
      for (Node node : replacement) {
        if (!kind.isInstance(node)) {
          throw refusal(
              child, "by " + nameOf(node) + ", as its place takes " + kind.getSimpleName());
        }
        updated.add(kind.cast(node));
      }
    }
    return updated;
  }

  /** The new value of a single child. */
  <C extends Node> @Nullable C one(Optional<C> old, Class<C> kind) {
    if (old.isEmpty()) {
      return null;
    }
    List<C> updated = all(List.of(old.get()), kind);
    if (updated.size() > 1) {
      throw refusal(old.get(), "by several nodes");
    }
    return updated.isEmpty() ? null : updated.get(0);
  }

  /**
   * Searches onward from the last hit: only a planning line lists its children in another order.
   */
  private @Nullable List<? extends Node> replacementOf(Node child) {
    while (!same(children.get(next % children.size()), child)) {
      next++;
    }
    return replacements.get(next++ % children.size());
  }

  @SuppressWarnings("ReferenceEquality") // Equal nodes in different places are different children.
  private static boolean same(Node one, Node other) {
    return one == other;
  }

  private IllegalArgumentException refusal(Node child, String how) {
    String place = child.span().map(span -> span + ": ").orElse("");
    return new IllegalArgumentException(
        place + nameOf(child) + " in " + nameOf(parent) + " can't be replaced " + how);
  }

  private static String nameOf(Node node) {
    return node.getClass().getSuperclass().getSimpleName();
  }
}
