package io.github.org4j.export.prepare;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import io.github.org4j.export.prepare.Inventory.Found;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the definitions of the exported footnotes, and numbers them. */
public final class Footnotes {
  /**
   * A footnote that the page refers to.
   *
   * @param name its label, or else its number
   * @param definition a {@link FootnoteDefinition}, or the reference that holds its own text
   */
  public record Footnote(int number, String name, Node definition) {}

  private final Document document;
  private final Pruning pruning;
  private final Report report;
  private final Map<String, Node> definitions = new HashMap<>();
  private final Set<String> hiddenLabels = new HashSet<>();
  private final IdentityHashMap<Node, Footnote> byNode = new IdentityHashMap<>();
  private final List<Footnote> inOrder = new ArrayList<>();
  private boolean knowsInlineDefinitions;

  Footnotes(Document document, Inventory inventory, Pruning pruning, Report report) {
    this.document = document;
    this.pruning = pruning;
    this.report = report;
    for (Found<FootnoteDefinition> found : inventory.definitions) {
      if (pruning.hides(found.scope())) {
        hiddenLabels.add(found.node().label());
      } else {
        definitions.putIfAbsent(found.node().label(), found.node());
      }
    }
  }

  /** The footnotes in the order of their numbers. */
  public List<Footnote> inOrder() {
    return inOrder;
  }

  /** The footnote that a reference leads to, or null if it has no definition. */
  public @Nullable Footnote of(FootnoteReference reference) {
    return byNode.get(reference);
  }

  /** Notes a reference. Gives its footnote if this is the first that leads to it. */
  @Nullable Footnote refer(FootnoteReference reference) {
    String label = reference.label().orElse("");
    Node definition = label.isEmpty() ? reference : definitionOf(label, reference);
    if (definition == null) {
      report.error(
          "undefined-footnote",
          reference,
          hiddenLabels.contains(label)
              ? "the footnote [fn:"
                  + label
                  + "] is defined in a part that is not for export; move its definition out of it"
              : "the footnote [fn:"
                  + label
                  + "] has no definition; add a line that starts with [fn:"
                  + label
                  + "]");
      return null;
    }
    Footnote known = byNode.get(definition);
    if (known != null) {
      byNode.put(reference, known);
      return null;
    }
    int number = inOrder.size() + 1;
    Footnote footnote =
        new Footnote(number, isName(label) ? label : Integer.toString(number), definition);
    inOrder.add(footnote);
    byNode.put(definition, footnote);
    byNode.put(reference, footnote);
    return footnote;
  }

  private static boolean isName(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (!Character.isDigit(label.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Node definitionOf(String label, FootnoteReference reference) {
    if (reference.inline()) {
      definitions.putIfAbsent(label, reference);
    } else if (!definitions.containsKey(label) && !knowsInlineDefinitions) {
      knowsInlineDefinitions = true;
      addInlineDefinitions(document);
    }
    return definitions.get(label);
  }

  private void addInlineDefinitions(Node node) {
    if (node instanceof FootnoteReference reference
        && reference.inline()
        && reference.label().isPresent()) {
      definitions.putIfAbsent(reference.label().get(), reference);
    }
    for (Node child : node.children()) {
      boolean hidden =
          child instanceof Headline headline
              ? pruning.hidesContents(headline)
              : child instanceof Element element
                  && !(element instanceof FootnoteDefinition)
                  && !pruning.keeps(element);
      if (!hidden) {
        addInlineDefinitions(child);
      }
    }
  }
}
