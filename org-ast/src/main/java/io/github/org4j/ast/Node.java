package io.github.org4j.ast;

import io.github.org4j.Source;
import io.github.org4j.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of a document. Nodes are immutable, and equal when they say the same, wherever they were
 * read; use {@code ==} to tell one occurrence from another. Later releases may add kinds of node.
 */
public abstract class Node {
  // Set once, by the builder. They are no properties, so that they play no part in equality.
  private @Nullable Source source;
  private int begin;
  private int end;
  private @Nullable Node original;

  Node() {}

  /**
   * Where it was read. An element's span runs from its affiliated keywords through the blank lines
   * after it. A changed copy keeps the span; a node that was built anew has none.
   */
  public final Optional<Span> span() {
    return source == null ? Optional.empty() : Optional.of(source.span(begin, end));
  }

  /**
   * The node as it was read: this very node if it is unchanged, or the one that it is a changed
   * copy of. A node that was built anew has none.
   */
  public final Optional<Node> original() {
    return source == null ? Optional.empty() : Optional.of(original == null ? this : original);
  }

  /** The nodes directly inside, in source order: affiliated keywords and titles too. */
  public List<Node> children() {
    return List.of();
  }

  /** All nodes of a type inside this one, at any depth, in source order. */
  public final <N extends Node> List<N> descendants(Class<N> type) {
    List<N> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>();
    pushChildren(this, pending);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
      pushChildren(node, pending);
    }
    return Collections.unmodifiableList(found);
  }

  private static void pushChildren(Node node, Deque<Node> pending) {
    List<Node> children = node.children();
    for (int i = children.size() - 1; i >= 0; i--) {
      pending.push(children.get(i));
    }
  }

  /**
   * A copy of the same kind in which each child is replaced by what the function returns for it, or
   * this very node if all stay. Unlike {@link Document#splice} it goes only one level deep, for
   * edits that choose their own way down.
   *
   * @throws IllegalArgumentException if a replacement can't stand where the child stood
   */
  public final Node spliceChildren(
      Function<? super Node, ? extends List<? extends Node>> replacement) {
    return Rewriter.rewriteChildren(this, replacement);
  }

  /** Calls the visitor's method for this kind of node. */
  public abstract void accept(NodeVisitor visitor);

  /** A copy whose children went through the rewriter. */
  Node rewriteChildren(Rewriter rewriter) {
    return this;
  }

  final void place(Source source, int begin, int end) {
    this.source = source;
    this.begin = begin;
    this.end = end;
  }

  final void descendFrom(Node edited) {
    if (edited.source != null) {
      place(edited.source, edited.begin, edited.end);
      original = edited.original == null ? edited : edited.original;
    }
  }

  final <B extends NodeBuilder<?>> B asEdit(B builder) {
    builder.edited = this;
    return builder;
  }

  static List<Node> listOf(Optional<? extends Node> node) {
    return node.isPresent() ? List.of(node.get()) : List.of();
  }

  static List<Node> join(List<? extends Node> first, List<? extends Node> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return List.copyOf(first.isEmpty() ? second : first);
    }
    Node[] both = new Node[first.size() + second.size()];
    for (int i = 0; i < both.length; i++) {
      both[i] = i < first.size() ? first.get(i) : second.get(i - first.size());
    }
    return List.of(both);
  }
}
