package io.github.org4j.html;

import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableRow;
import java.util.List;
import java.util.Optional;

/** A node in the hands of a host's renderer. */
record Takeover<N extends Node>(Rendering page, N node) implements RenderRequest<N> {
  /** Lets the host write a node, and tells whether it has a renderer for it. */
  static boolean offer(Rendering page, Node node) {
    for (TypedRenderer<?> renderer : page.settings.renderers()) {
      if (renderer.type().isInstance(node)) {
        hand(page, node, renderer);
        return true;
      }
    }
    return false;
  }

  private static <N extends Node> void hand(Rendering page, Node node, TypedRenderer<N> typed) {
    typed.renderer().render(new Takeover<>(page, typed.type().cast(node)));
  }

  @Override
  public Optional<String> id() {
    String id =
        node instanceof Headline headline ? page.headlines.idOf(headline) : page.places.idOf(node);
    return id.isEmpty() ? Optional.empty() : Optional.of(id);
  }

  @Override
  public RenderRequest<N> html(String markup) {
    page.out.html(markup);
    return this;
  }

  @Override
  public RenderRequest<N> text(String text) {
    page.out.value(text);
    return this;
  }

  @Override
  public RenderRequest<N> renderDefault() {
    page.writeDefault(node);
    return this;
  }

  @Override
  public RenderRequest<N> renderChildren() {
    if (node instanceof Document) {
      page.headlines.body();
    } else if (node instanceof Headline headline) {
      page.headlines.contents(headline);
    } else if (node instanceof Paragraph paragraph) {
      page.paragraphs.contents(paragraph);
    } else if (node instanceof PlainList list) {
      page.lists.items(list);
    } else if (node instanceof Table table) {
      page.tables.contents(table);
    } else if (node instanceof TableRow row) {
      page.tables.cells(row);
    } else if (node instanceof PropertyDrawer drawer) {
      page.pruning.exportedProperties(drawer).forEach(page::write);
    } else if (node instanceof Link link) {
      page.linkText(link.description());
    } else {
      node.children().stream()
          .filter(child -> !(child instanceof Affiliated))
          .forEach(this::render);
    }
    return this;
  }

  @Override
  public RenderRequest<N> render(Node other) {
    if (other instanceof Element element) {
      page.elements(List.of(element));
    } else if (other instanceof Inline inline) {
      page.objects(List.of(inline));
    } else if (!(other instanceof Headline headline) || !page.headlines.idOf(headline).isEmpty()) {
      page.write(other);
    }
    return this;
  }
}
