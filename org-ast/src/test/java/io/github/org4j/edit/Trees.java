package io.github.org4j.edit;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeBuilder;
import io.github.org4j.parser.OrgParser;

/** Ways to make the writer work on a whole tree, which it would otherwise just copy. */
final class Trees {
  static final OrgParser PARSER = OrgParser.create();

  private Trees() {}

  static Document parse(String text) {
    return PARSER.parse(text);
  }

  static <N extends Node> N first(Document document, Class<N> type) {
    return document.descendants(type).get(0);
  }

  /** The same tree as if it had been made with the builders. */
  static Document anew(Document document) {
    return document.replace(Node.class, node -> rebuild(node, "copy"));
  }

  /** The same tree with every element marked as changed. */
  static Document touched(Document document) {
    return document.replace(
        Node.class, node -> node instanceof Inline ? node : rebuild(node, "toBuilder"));
  }

  private static Node rebuild(Node node, String builderMethod) {
    try {
      var method = node.getClass().getSuperclass().getDeclaredMethod(builderMethod);
      method.setAccessible(true);
      return ((NodeBuilder<?>) method.invoke(node)).build();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("every kind of node has a builder", e);
    }
  }
}
