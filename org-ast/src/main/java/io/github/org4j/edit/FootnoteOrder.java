package io.github.org4j.edit;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The footnotes of a document in the order of their first references. Those that a definition
 * refers to come right after it, and those that nothing refers to come last.
 */
final class FootnoteOrder {
  /**
   * One footnote.
   *
   * @param definitions its definitions and inline references: one, unless the author erred
   * @param entry the headline or document in whose section it is first needed
   */
  record Note(int number, List<Node> definitions, Node entry) {}

  private record Visit(Node node, Node entry) {}

  private final Map<String, List<Node>> definitions = new HashMap<>();
  private final List<Visit> standing = new ArrayList<>();
  private final Map<String, Note> labelled = new HashMap<>();
  private final IdentityHashMap<Node, Note> anonymous = new IdentityHashMap<>();
  private final List<Note> notes = new ArrayList<>();

  /** Chains of footnotes may be as long as the document, so they are not followed by recursion. */
  private final Deque<Visit> pending = new ArrayDeque<>();

  FootnoteOrder(Document document) {
    Nodes.checkDepth(document);
    collect(document, document);
    pending.push(new Visit(document, document));
    follow();
    for (Visit definition : standing) {
      meet(definition.node, ((FootnoteDefinition) definition.node).label(), definition.entry);
      follow();
    }
  }

  List<Note> notes() {
    return notes;
  }

  Note of(FootnoteReference reference) {
    String label = reference.label().orElse(null);
    return Objects.requireNonNull(label == null ? anonymous.get(reference) : labelled.get(label));
  }

  private void collect(Node node, Node entry) {
    if (node instanceof FootnoteDefinition definition) {
      define(definition.label(), definition);
      standing.add(new Visit(definition, entry));
    } else if (node instanceof FootnoteReference reference && reference.inline()) {
      reference.label().ifPresent(label -> define(label, reference));
    }
    node.children().forEach(child -> collect(child, node instanceof Headline ? node : entry));
  }

  private void define(String label, Node definition) {
    definitions.computeIfAbsent(label, key -> new ArrayList<>()).add(definition);
  }

  private void follow() {
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      if (visit.node instanceof FootnoteReference reference) {
        meet(reference, reference.label().orElse(null), visit.entry);
      } else if (!(visit.node instanceof FootnoteDefinition)) {
        enter(visit.node, visit.node instanceof Headline ? visit.node : visit.entry);
      }
    }
  }

  private void meet(Node mention, @Nullable String label, Node entry) {
    if (label == null ? anonymous.containsKey(mention) : labelled.containsKey(label)) {
      return;
    }
    List<Node> texts =
        label == null ? List.of(mention) : definitions.getOrDefault(label, List.of());
    Note note = new Note(notes.size() + 1, texts, entry);
    notes.add(note);
    if (label == null) {
      anonymous.put(mention, note);
    } else {
      labelled.put(label, note);
    }
    for (int i = texts.size() - 1; i >= 0; i--) {
      enter(texts.get(i), entry);
    }
  }

  private void enter(Node node, Node entry) {
    List<Node> children = node.children();
    for (int i = children.size() - 1; i >= 0; i--) {
      pending.push(new Visit(children.get(i), entry));
    }
  }
}
