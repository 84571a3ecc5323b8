package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Footnote housekeeping. Each method returns a new tree that shares all that is untouched.
 *
 * <pre>{@code
 * Document document = OrgParser.create().parse("Kites need wind[fn:: Ten knots.].\n");
 * String text = OrgWriter.write(Footnotes.normalize(document));
 * }</pre>
 *
 * <p>Definitions are kept under the headline {@code Footnotes}, which is added at the end if there
 * is none. With {@code #+STARTUP: fnlocal} each goes to the section that first refers to it. No
 * text is dropped, not even a second definition of one label. The methods may be called from any
 * thread.
 */
public final class Footnotes {
  private Footnotes() {}

  /**
   * Collects the definitions in the order of their first references, like {@code
   * org-footnote-sort}. Labels and inline footnotes stay. Unused definitions come last.
   */
  public static Document sort(Document document) {
    FootnoteFiling filing = new FootnoteFiling(document);
    for (FootnoteOrder.Note note : new FootnoteOrder(document).notes()) {
      for (Node definition : note.definitions()) {
        if (definition instanceof FootnoteDefinition standing) {
          filing.add(standing, note.entry());
        }
      }
    }
    return filing.file(Footnotes::withoutDefinitions);
  }

  private static List<? extends Node> withoutDefinitions(Node node) {
    return node instanceof FootnoteDefinition
        ? List.of()
        : List.of(node.spliceChildren(Footnotes::withoutDefinitions));
  }

  /**
   * Collects all footnotes, inline ones too, and numbers them from 1 in the order of their first
   * references, like {@code org-footnote-normalize}. An undefined one gets its number and stays
   * undefined.
   */
  public static Document normalize(Document document) {
    FootnoteOrder order = new FootnoteOrder(document);
    FootnoteFiling filing = new FootnoteFiling(document);
    for (FootnoteOrder.Note note : order.notes()) {
      for (Node definition : note.definitions()) {
        Node renumbered = definition.spliceChildren(child -> numbered(child, order));
        filing.add(standing(renumbered, String.valueOf(note.number())), note.entry());
      }
    }
    return filing.file(node -> numbered(node, order));
  }

  private static List<? extends Node> numbered(Node node, FootnoteOrder order) {
    if (node instanceof FootnoteReference reference) {
      String label = String.valueOf(order.of(reference).number());
      boolean stays = !reference.inline() && reference.label().equals(Optional.of(label));
      return List.of(
          stays ? reference : reference.toBuilder().label(label).inline(false).contents().build());
    }
    return node instanceof FootnoteDefinition
        ? List.of()
        : List.of(node.spliceChildren(child -> numbered(child, order)));
  }

  private static FootnoteDefinition standing(Node definition, String label) {
    if (definition instanceof FootnoteDefinition it) {
      return it.label().equals(label) ? it : it.toBuilder().label(label).build();
    }
    List<Inline> text = Tidying.strip(((FootnoteReference) definition).contents());
    return FootnoteDefinition.builder()
        .label(label)
        .contents(text.isEmpty() ? List.of() : List.of(Paragraph.builder().contents(text).build()))
        .build();
  }

  /**
   * Deletes a footnote's definition and all references to it.
   *
   * @param label the label without {@code fn:}
   * @throws IllegalArgumentException if the document has no such footnote
   */
  public static Document delete(Document document, String label) {
    Document rest =
        document.splice(
            Node.class, node -> label.equals(labelOf(node)) ? List.of() : List.of(node));
    if (same(rest, document)) {
      throw new IllegalArgumentException("the document has no footnote [fn:" + label + "]");
    }
    return rest;
  }

  /** The first number that is no label yet, which is the one that {@link #add} takes. */
  public static String nextLabel(Document document) {
    Set<@Nullable String> used = new HashSet<>();
    document.descendants(Node.class).forEach(node -> used.add(labelOf(node)));
    int number = 1;
    while (used.contains(String.valueOf(number))) {
      number++;
    }
    return String.valueOf(number);
  }

  private static @Nullable String labelOf(Node node) {
    if (node instanceof FootnoteReference reference) {
      return reference.label().orElse(null);
    }
    return node instanceof FootnoteDefinition definition ? definition.label() : null;
  }

  /**
   * Adds a footnote under the first unused number.
   *
   * @param place the object that the reference follows, or the paragraph, table cell or headline
   *     whose text it ends
   * @param contents the text of the definition, which goes after the others
   * @throws IllegalArgumentException if the place is of another kind, or is not in the document
   */
  public static Document add(Document document, Node place, Element... contents) {
    Lineage<Node> found = Lineage.of(document, Node.class, place);
    Node node = found.node();
    FootnoteReference reference = nextReference(document);
    if (node instanceof Inline) {
      return define(found, List.of(node, reference), reference, contents);
    }
    if (!(node instanceof Paragraph || node instanceof TableCell || node instanceof Headline)) {
      throw Nodes.refusal(node, "a footnote needs a place in text, not a " + Nodes.kind(node));
    }
    Node marked = Runs.map(node, run -> Nodes.with(run, endOfWords(run), reference));
    return define(found, List.of(marked), reference, contents);
  }

  /**
   * Adds a footnote under the first unused number, in the middle of a text.
   *
   * @param index where in the text's value the reference goes
   * @throws IllegalArgumentException if the text is not in the document
   * @throws IndexOutOfBoundsException if the index is not in the text
   */
  public static Document add(Document document, Text text, int index, Element... contents) {
    Lineage<Text> found = Lineage.of(document, Text.class, text);
    String value = found.node().value();
    Objects.checkFromToIndex(0, index, value.length());
    FootnoteReference reference = nextReference(document);
    List<Inline> parts = new ArrayList<>();
    parts.add(found.node().toBuilder().value(value.substring(0, index)).build());
    parts.add(reference);
    parts.add(Text.of(value.substring(index)));
    parts.removeIf(Text.of("")::equals);
    return define(found, parts, reference, contents);
  }

  private static int endOfWords(List<Inline> run) {
    return !run.isEmpty() && run.get(run.size() - 1) instanceof LineBreak
        ? run.size() - 1
        : run.size();
  }

  private static FootnoteReference nextReference(Document document) {
    return FootnoteReference.builder().label(nextLabel(document)).build();
  }

  private static Document define(
      Lineage<?> place,
      List<? extends Node> marked,
      FootnoteReference reference,
      Element[] contents) {
    Document referring = place.splice(marked, 0, UnaryOperator.identity());
    Node entry =
        Lineage.of(referring, FootnoteReference.class, reference).ancestors().stream()
            .filter(Headline.class::isInstance)
            .findFirst()
            .orElse(referring);
    FootnoteFiling filing = new FootnoteFiling(referring);
    String label = reference.label().orElseThrow();
    filing.add(FootnoteDefinition.builder().label(label).contents(contents).build(), entry);
    return filing.file(List::of);
  }
}
