package io.github.org4j.edit;

import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeBuilder;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Syntax;
import io.github.org4j.ast.Text;
import io.github.org4j.parser.OrgParser;
import java.util.List;

/** Trees for tests, and ways to make the writer work on one that it would otherwise just copy. */
final class Trees {
  static final OrgParser PARSER = OrgParser.create();

  static final OrgParser LEGACY_PARSER =
      OrgParser.builder().syntax(Syntax.builder().dialect(Dialect.LEGACY).build()).build();

  private Trees() {}

  static Document parse(String text) {
    return PARSER.parse(text);
  }

  static <N extends Node> N first(Document document, Class<N> type) {
    return document.descendants(type).get(0);
  }

  static <N extends Node> N last(Document document, Class<N> type) {
    List<N> all = document.descendants(type);
    return all.get(all.size() - 1);
  }

  static Document documentOf(Element... contents) {
    return Document.builder().section(Section.of(contents)).build();
  }

  static Paragraph paragraphOf(String text) {
    return Paragraph.of(Text.of(text));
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
