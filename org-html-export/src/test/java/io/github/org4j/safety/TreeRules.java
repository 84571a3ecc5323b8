package io.github.org4j.safety;

import io.github.org4j.Diagnostic;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Node;

/** What every parsed tree must obey. */
final class TreeRules {
  private TreeRules() {}

  static void check(Document document, String text) {
    Span whole = document.span().orElseThrow();
    require(whole.begin() == 0 && whole.end() == text.length(), "covers the text", document);
    checkChildren(document);
    for (Node node : document.descendants(Node.class)) {
      checkChildren(node);
    }
    for (Diagnostic diagnostic : document.diagnostics()) {
      require(diagnostic.line() >= 1 && diagnostic.column() >= 1, "places its trouble", document);
    }
  }

  private static void checkChildren(Node parent) {
    Span outer = parent.span().orElseThrow();
    int reached = outer.begin();
    for (Node child : parent.children()) {
      Span span = child.span().orElseThrow();
      require(span.begin() >= reached, "begins after what stands before it", child);
      require(span.end() <= outer.end(), "ends within its parent", child);
      reached = span.end();
    }
  }

  private static void require(boolean holds, String rule, Node node) {
    if (!holds) {
      String name = node.getClass().getSimpleName();
      throw new AssertionError("expected that " + name + " at " + node.span() + " " + rule);
    }
  }
}
