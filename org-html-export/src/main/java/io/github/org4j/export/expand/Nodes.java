package io.github.org4j.export.expand;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the parts of nodes lie in the text that they were read from. */
final class Nodes {
  private Nodes() {}

  /** Whether a node says just what its span says. */
  static boolean isAsRead(Node node) {
    return same(node.original().orElse(null), node);
  }

  @SuppressWarnings("ReferenceEquality") // Equal nodes in different places are different nodes.
  static boolean same(@Nullable Node one, @Nullable Node other) {
    return one == other;
  }

  static Span span(Node node) {
    return node.span().orElseThrow();
  }

  /** The start of an element's first line after its affiliated keywords. */
  static int body(Element element) {
    List<Affiliated> above = element.affiliated();
    if (above.isEmpty()) {
      return span(element).begin();
    }
    Span last = span(above.get(above.size() - 1));
    return Lines.next(last.source().text(), last.begin());
  }

  /** The place to report trouble with an element at. */
  static Span place(Element element) {
    Source source = span(element).source();
    int begin = Lines.afterBlanks(source.text(), body(element));
    return source.span(begin, begin);
  }

  /** The end of a headline's own section, where the first headline below it starts. */
  static int ownEnd(Headline headline) {
    return headline.subheadlines().isEmpty()
        ? span(headline).end()
        : span(headline.subheadlines().get(0)).begin();
  }

  /** What lies below a headline, after its planning line and its properties. */
  static Span contents(Headline headline) {
    Span whole = span(headline);
    String text = whole.source().text();
    Node last = headline.propertyDrawer().map(Node.class::cast).or(headline::planning).orElse(null);
    int begin =
        last == null
            ? Lines.next(text, whole.begin())
            : Lines.trimmedEnd(text, span(last).begin(), span(last).end());
    return whole.source().span(begin, whole.end());
  }
}
