package io.github.org4j.export.prepare;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import io.github.org4j.export.prepare.Inventory.Found;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the definition of each footnote label: the last, as in Emacs. Inline definitions take a
 * walk over all objects, so they are looked for only once there is a sign of one.
 */
final class FootnoteLabels {
  private final Document document;
  private final Pruning pruning;
  private final Report report;
  private final Map<String, Node> definitions = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final Set<String> inUse = new HashSet<>();
  private boolean knowsInlineDefinitions;

  FootnoteLabels(Document document, Inventory inventory, Pruning pruning, Report report) {
    this.document = document;
    this.pruning = pruning;
    this.report = report;
    for (Found<FootnoteDefinition> found : inventory.definitions) {
      if (pruning.hides(found.scope())) {
        hidden.add(found.node().label());
      } else {
        define(found.node().label(), found.node(), definitions);
      }
    }
  }

  /** Whether a part that is not for export defines the label. */
  boolean isHidden(String label) {
    return hidden.contains(label);
  }

  /** Takes note of a reference, which may define its label. */
  void expect(FootnoteReference reference) {
    if (reference.inline() && reference.label().isPresent()) {
      findInlineDefinitions();
    }
  }

  @Nullable Node definitionOf(String label, FootnoteReference reference) {
    if (reference.inline() || !definitions.containsKey(label)) {
      findInlineDefinitions();
    }
    // The walk doesn't reach a reference in a caption or in a keyword's value.
    if (reference.inline()) {
      definitions.putIfAbsent(label, reference);
    }
    inUse.add(label);
    return definitions.get(label);
  }

  private void findInlineDefinitions() {
    if (!knowsInlineDefinitions) {
      knowsInlineDefinitions = true;
      Map<String, Node> last = new HashMap<>();
      collect(document, last);
      last.keySet().removeAll(inUse);
      definitions.putAll(last);
    }
  }

  private void collect(Node node, Map<String, Node> last) {
    if (node instanceof FootnoteReference reference && reference.inline()) {
      reference.label().ifPresent(label -> define(label, reference, last));
    } else if (node instanceof FootnoteDefinition definition) {
      define(definition.label(), definition, last);
    }
    for (Node child : node.children()) {
      if (!isLeftOut(child)) {
        collect(child, last);
      }
    }
  }

  private boolean isLeftOut(Node node) {
    return node instanceof Headline headline
        ? pruning.hidesContents(headline)
        : node instanceof Element element
            && !(element instanceof FootnoteDefinition)
            && !pruning.keeps(element);
  }

  private void define(String label, Node definition, Map<String, Node> last) {
    Node earlier = last.put(label, definition);
    if (earlier != null && !earlier.children().equals(definition.children())) {
      report.warn(
          "duplicate-footnote",
          earlier,
          "the footnote [fn:"
              + label
              + "] is defined again further on, and only its last text counts; give this one"
              + " another label");
    }
  }
}
