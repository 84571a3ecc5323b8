package io.github.org4j.export.prepare;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What counts for the whole document wherever it stands: keywords and footnote definitions. They
 * are found before anything is pruned, and without looking at objects. A commented tree has none.
 */
final class Inventory {
  /** A headline with those around it. */
  record Scope(Headline headline, @Nullable Scope outer) {}

  /** A node with the headline that it stands below. */
  record Found<N>(N node, @Nullable Scope scope) {}

  final List<Found<Keyword>> keywords = new ArrayList<>();
  final List<Found<FootnoteDefinition>> definitions = new ArrayList<>();

  int headlines;

  Inventory(Document document) {
    if (document.section().isPresent()) {
      addAll(document.section().get().contents(), null);
    }
    addHeadlines(document.headlines(), null);
  }

  private void addHeadlines(List<Headline> headlines, @Nullable Scope outer) {
    this.headlines += headlines.size();
    for (int i = 0; i < headlines.size(); i++) {
      Headline headline = headlines.get(i);
      if (!headline.commented()) {
        Scope scope = new Scope(headline, outer);
        if (headline.section().isPresent()) {
          addAll(headline.section().get().contents(), scope);
        }
        addHeadlines(headline.subheadlines(), scope);
      }
    }
  }

  private void addAll(List<Element> elements, @Nullable Scope scope) {
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (!(element instanceof Paragraph)) {
        add(element, scope);
      }
    }
  }

  private void add(Element element, @Nullable Scope scope) {
    if (element instanceof PlainList list) {
      for (Item item : list.items()) {
        addAll(item.contents(), scope);
      }
    } else if (element instanceof Keyword keyword) {
      keywords.add(new Found<>(keyword, scope));
      for (Keyword imported : keyword.imported()) {
        keywords.add(new Found<>(imported, scope));
      }
    } else if (element instanceof FootnoteDefinition definition) {
      definitions.add(new Found<>(definition, scope));
      addAll(definition.contents(), scope);
    } else {
      addAll(Nesting.contentsOf(element), scope);
    }
  }
}
