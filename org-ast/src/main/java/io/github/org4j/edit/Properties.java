package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.Comment;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.Section;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes the property drawer of a section. */
final class Properties {
  private Properties() {}

  /** The entry with a property set, or with a null value removed. The same one if all stays. */
  static Headline with(Headline entry, String key, @Nullable String value) {
    Section old = entry.section().orElse(null);
    Section section = with(old, Planning.class, key, value);
    return same(section, old) ? entry : entry.toBuilder().section(section).build();
  }

  static Document with(Document file, String key, @Nullable String value) {
    Section old = file.section().orElse(null);
    Section section = with(old, Comment.class, key, value);
    return same(section, old) ? file : file.toBuilder().section(section).build();
  }

  /** The opener is the one kind of element that may stand above the drawer. */
  private static @Nullable Section with(
      @Nullable Section section,
      Class<? extends Element> opener,
      String key,
      @Nullable String value) {
    check(key, value);
    List<Element> contents = new ArrayList<>(section == null ? List.of() : section.contents());

    int index = !contents.isEmpty() && opener.isInstance(contents.get(0)) ? 1 : 0;
    boolean exists = index < contents.size() && contents.get(index) instanceof PropertyDrawer;
    PropertyDrawer drawer =
        exists ? (PropertyDrawer) contents.remove(index) : PropertyDrawer.builder().build();
    List<NodeProperty> properties = with(drawer.properties(), key, value);
    if (properties.equals(drawer.properties())) {
      return section;
    }
    if (!properties.isEmpty()) {
      contents.add(index, drawer.toBuilder().properties(properties).build());
    }
    Section.Builder builder = section == null ? Section.builder() : section.toBuilder();
    return contents.isEmpty() ? null : builder.contents(contents).build();
  }

  /** Lines that repeat the key or append to it go, so that the property has just the new value. */
  private static List<NodeProperty> with(
      List<NodeProperty> old, String key, @Nullable String value) {
    List<NodeProperty> properties = new ArrayList<>();
    String pending = value == null ? null : value.strip();
    for (NodeProperty property : old) {
      if (pending != null && property.key().equalsIgnoreCase(key)) {
        properties.add(
            property.value().equals(pending)
                ? property
                : property.toBuilder().value(pending).build());
        pending = null;
      } else if (!property.key().equalsIgnoreCase(key)
          && !property.key().equalsIgnoreCase(key + "+")) {
        properties.add(property);
      }
    }
    if (pending != null) {
      properties.add(NodeProperty.of(key, pending));
    }
    return properties;
  }

  private static void check(String key, @Nullable String value) {
    if (key.isEmpty()
        || key.chars().anyMatch(Character::isWhitespace)
        || key.equalsIgnoreCase("END")) {
      throw new IllegalArgumentException(
          "\"" + key + "\" can't be the key of a property, which is one word other than END");
    }
    if (value != null && Line.split(value.strip()).size() > 1) {
      throw new IllegalArgumentException("the value of the property " + key + " must be one line");
    }
  }
}
