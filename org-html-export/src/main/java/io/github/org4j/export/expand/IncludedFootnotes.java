package io.github.org4j.export.expand;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the footnotes of one included file apart from all others, and knows which definitions the
 * included parts of it lack. A label that the file doesn't define is left to the including one.
 */
final class IncludedFootnotes {
  private final String prefix;
  private final Map<String, Node> definitions = new HashMap<>();
  private final Set<String> wanted = new HashSet<>();
  private final Set<String> supplied = new HashSet<>();
  private final Deque<String> pending = new ArrayDeque<>();

  IncludedFootnotes(Document file, String prefix) {
    this.prefix = prefix;
    file.section().ifPresent(this::addDefinitions);
    file.headlines().forEach(this::addDefinitions);
  }

  private void addDefinitions(Node node) {
    if (node instanceof Headline headline && headline.commented()) {
      return;
    }
    if (node instanceof FootnoteDefinition definition) {
      definitions.putIfAbsent(definition.label(), definition);
    } else if (node instanceof FootnoteReference reference && reference.inline()) {
      reference.label().ifPresent(label -> definitions.putIfAbsent(label, reference));
    }
    node.children().forEach(this::addDefinitions);
  }

  /** Gives the label of an included footnote its prefix. Other nodes stay. */
  void rename(Node node, TextEdits edits) {
    if (node instanceof FootnoteDefinition definition) {
      rename(definition.label(), Nodes.place(definition), true, edits);
    } else if (node instanceof FootnoteReference reference && reference.label().isPresent()) {
      rename(reference.label().get(), Nodes.span(reference), reference.inline(), edits);
    }
  }

  private void rename(String label, Span place, boolean defines, TextEdits edits) {
    if (!defines && !definitions.containsKey(label)) {
      return;
    }
    boolean modern = place.source().text().regionMatches(true, place.begin(), "[fn:", 0, 4);
    edits.insert(place.begin() + (modern ? 4 : 1), modern ? prefix : "fn:" + prefix);
    if (defines) {
      supplied.add(label);
    } else if (wanted.add(label)) {
      pending.add(label);
    }
  }

  /** The text of the next definition that is referred to but was not included, or null. */
  @Nullable Source nextMissing() {
    while (!pending.isEmpty()) {
      String label = pending.remove();
      Node definition = definitions.get(label);
      if (definition != null && supplied.add(label)) {
        return asDefinition(label, definition);
      }
    }
    return null;
  }

  private static Source asDefinition(String label, Node node) {
    Span span = Nodes.span(node);
    if (node instanceof FootnoteDefinition) {
      return TextEdits.excerpt(span);
    }
    TextEdits edits = new TextEdits(span.source());
    int colon = span.begin() + "[fn:".length() + label.length();
    edits.replace(colon, colon + 1, "] ");
    return edits.apply(List.of(span.source().span(span.begin(), span.end() - 1)));
  }
}
