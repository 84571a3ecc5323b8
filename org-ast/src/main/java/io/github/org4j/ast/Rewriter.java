package io.github.org4j.ast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts replacements in the place of one node's children, sharing all that stays. */
final class Rewriter {
  private final Node parent;
  private final List<Node> children;

  /** Per child that is settled, what takes its place, or null where it stays. Null if all stay. */
  private @Nullable List<@Nullable List<? extends Node>> replacements;

  private int settled;
  private int next;

  private Rewriter(Node parent) {
    this.parent = parent;
    this.children = parent.children();
  }

  /**
   * Edits all nodes of a type from the leaves up, without recursion: builders set no depth limit.
   */
  static <N extends Node> Document rewrite(
      Document document, Class<N> type, Function<? super N, ? extends List<? extends Node>> edit) {
    Deque<Rewriter> ancestors = new ArrayDeque<>();
    Rewriter current = new Rewriter(document);
    while (true) {
      while (current.settled < current.children.size()) {
        ancestors.push(current);
        current = new Rewriter(current.children.get(current.settled));
      }
      Node updated = current.result();
      List<? extends Node> replacement =
          type.isInstance(updated)
              ? Objects.requireNonNull(edit.apply(type.cast(updated)), "replacement")
              : List.of(updated);
      if (ancestors.isEmpty()) {
        return onlyDocument(replacement);
      }
      current = ancestors.pop();
      current.settle(replacement);
    }
  }

  private static Document onlyDocument(List<? extends Node> nodes) {
    if (nodes.size() == 1 && nodes.get(0) instanceof Document document) {
      return document;
    }
    throw new IllegalArgumentException("a document can only be replaced by one document");
  }

  static Node rewriteChildren(
      Node parent, Function<? super Node, ? extends List<? extends Node>> edit) {
    Rewriter rewriter = new Rewriter(parent);
    for (Node child : rewriter.children) {
      rewriter.settle(edit.apply(child));
    }
    return rewriter.result();
  }

  /** Notes what takes the place of the next child. */
  private void settle(List<? extends Node> replacement) {
    boolean stays = replacement.size() == 1 && same(replacement.get(0), children.get(settled));
    if (!stays && replacements == null) {
      replacements = new ArrayList<>(Collections.nCopies(settled, null));
    }
    if (replacements != null) {
      replacements.add(replacement);
    }
    settled++;
  }

  private Node result() {
    return replacements == null ? parent : parent.rewriteChildren(this);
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
    return Objects.requireNonNull(replacements).get(next++ % children.size());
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
