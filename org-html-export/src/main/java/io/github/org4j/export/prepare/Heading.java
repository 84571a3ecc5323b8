package io.github.org4j.export.prepare;

import io.github.org4j.ast.Headline;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.Section;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A headline that is exported, with its place in the page's outline. */
public final class Heading {
  private final Headline node;
  private final @Nullable PropertyDrawer properties;
  private final int level;

  // Filled in while the document is prepared.
  String number = "";
  String id = "";
  String entryId = "";
  String plainTitle = "";
  boolean listed = true;
  @Nullable Section section;
  List<Heading> children = List.of();

  Heading(Headline node, int level) {
    this.node = node;
    this.level = level;
    this.properties = node.propertyDrawer().orElse(null);
  }

  public Headline node() {
    return node;
  }

  /** The level, counted from the page's outermost headlines, which have 1. */
  public int level() {
    return level;
  }

  /** A number such as {@code 2.1}, or an empty string. */
  public String number() {
    return number;
  }

  public String id() {
    return id;
  }

  /** The anchor for its {@code ID} property, or an empty string. It may be its {@link #id()}. */
  public String entryId() {
    return entryId;
  }

  /** The words of the title. */
  public String plainTitle() {
    return plainTitle;
  }

  /** Whether tables of contents may list it. */
  public boolean listed() {
    return listed;
  }

  /** Its section, if it has one that is exported. */
  public @Nullable Section section() {
    return section;
  }

  /** The exported headlines directly below. */
  public List<Heading> children() {
    return children;
  }

  /** The value of one of its own properties, or an empty string. */
  public String property(String key) {
    return properties == null ? "" : properties.get(key).orElse("");
  }
}
