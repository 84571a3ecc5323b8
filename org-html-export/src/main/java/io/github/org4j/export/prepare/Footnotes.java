package io.github.org4j.export.prepare;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the exported footnotes. */
public final class Footnotes {
  /**
   * A footnote that the page refers to.
   *
   * @param name its label, or else its number
   * @param definition a {@link FootnoteDefinition}, or the reference that holds its own text
   */
  public record Footnote(int number, String name, Node definition) {}

  private final FootnoteLabels labels;
  private final Report report;
  private final IdentityHashMap<Node, Footnote> byNode = new IdentityHashMap<>();
  private final List<Footnote> inOrder = new ArrayList<>();

  Footnotes(Document document, Inventory inventory, Pruning pruning, Report report) {
    this.labels = new FootnoteLabels(document, inventory, pruning, report);
    this.report = report;
  }

  /** Takes note of the references outside footnotes, before any is numbered. */
  void expect(List<FootnoteReference> references) {
    references.forEach(labels::expect);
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
    Node definition = label.isEmpty() ? reference : labels.definitionOf(label, reference);
    if (definition == null) {
      report.error(
          "undefined-footnote",
          reference,
          labels.isHidden(label)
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
}
