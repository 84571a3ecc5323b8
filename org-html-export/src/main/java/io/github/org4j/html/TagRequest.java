package io.github.org4j.html;

import io.github.org4j.ast.Node;
import java.util.Map;

/**
 * A start tag, as put to an {@link AttributeHook}. It is valid during that call. The exporter
 * implements this interface; later releases may add methods.
 */
public interface TagRequest {
  /** The node that the tag is written for. One node may have several tags. */
  Node node();

  /** The name of the element, such as {@code img}. */
  String name();

  /** The attributes in order, unescaped. Changes to this map are written. */
  Map<String, String> attributes();

  /** Adds a class to those that the tag has. */
  default void addClass(String name) {
    attributes().merge("class", name, (old, added) -> old + " " + added);
  }
}
