package io.github.org4j.export.prepare;

import io.github.org4j.Span;
import io.github.org4j.ast.Node;
import io.github.org4j.export.Anchor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something on the page that a link can name.
 *
 * @param number the number of the headline, or of what is around a target, or nothing
 * @param heading the heading, if it is one
 */
public record Place(
    String search, String fragment, Node node, String number, @Nullable Heading heading)
    implements Anchor {
  static Place of(String search, String fragment, Heading heading) {
    return new Place(search, fragment, heading.node(), heading.number(), heading);
  }

  @Override
  public String title() {
    return heading == null ? search : heading.plainTitle();
  }

  @Override
  public Optional<Span> span() {
    return node.span();
  }
}
