package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.originalOf;
import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Section;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One node of a document with all its ancestors, which is what an edit has to copy. */
final class Lineage<N extends Node> {
  /** From the node up to the document. */
  private final List<Node> upward;

  private final N node;

  private Lineage(List<Node> upward, N node) {
    this.upward = upward;
    this.node = node;
  }

  /**
   * Finds a node, or else the copy that earlier edits made of it.
   *
   * @throws IllegalArgumentException if the document has neither
   */
  static <N extends Node> Lineage<N> of(Document document, Class<N> type, N node) {
    Nodes.checkDepth(document);
    List<Node> upward = new ArrayList<>();
    Node original = originalOf(node);
    boolean outline = node instanceof Headline;
    if (find(document, it -> same(it, node), outline, upward)
        || (original != null
            && find(document, it -> same(originalOf(it), original), outline, upward))) {
      return new Lineage<>(upward, type.cast(upward.get(0)));
    }
    throw Nodes.refusal(
        node,
        "this "
            + Nodes.kind(node)
            + " is not in the document; take it from the document that you edit");
  }

  private static boolean find(Node at, Predicate<Node> wanted, boolean outline, List<Node> upward) {
    boolean found = wanted.test(at);
    if (!found && !(outline && at instanceof Section)) {
      Iterator<Node> children = at.children().iterator();
      while (!found && children.hasNext()) {
        found = find(children.next(), wanted, outline, upward);
      }
    }
    if (found) {
      upward.add(at);
    }
    return found;
  }

  /** The node as the document has it now. */
  N node() {
    return node;
  }

  /** The ancestors, from the parent up to the document. */
  List<Node> ancestors() {
    return upward.subList(1, upward.size());
  }

  Document replace(Node replacement) {
    return splice(List.of(replacement), 0, UnaryOperator.identity());
  }

  /** The document with other nodes in this one's place, and its nearest ancestors adjusted. */
  Document splice(List<? extends Node> replacement, int adjusted, UnaryOperator<Node> adjust) {
    List<? extends Node> current = replacement;
    for (int i = 1; i < upward.size(); i++) {
      Node old = upward.get(i - 1);
      List<? extends Node> inPlace = current;
      Node parent = upward.get(i).spliceChildren(it -> same(it, old) ? inPlace : List.of(it));
      current = List.of(i <= adjusted ? adjust.apply(parent) : parent);
    }
    return (Document) current.get(0);
  }
}
