package io.github.org4j.export.expand;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.PropertyDrawer;
import org.jspecify.annotations.Nullable;

/** A headline that is not commented out, or the top of the document, with what it inherits. */
final class Entry {
  private final @Nullable Entry parent;
  private final @Nullable Headline headline;
  private final @Nullable PropertyDrawer drawer;
  private final boolean archived;
  private @Nullable Properties properties;

  Entry(Document document) {
    this.parent = null;
    this.headline = null;
    this.drawer = document.propertyDrawer().orElse(null);
    this.archived = false;
  }

  Entry(Entry parent, Headline headline) {
    this.parent = parent;
    this.headline = headline;
    this.drawer = headline.propertyDrawer().orElse(null);
    this.archived = parent.archived || headline.tags().contains("ARCHIVE");
  }

  @Nullable Entry parent() {
    return parent;
  }

  @Nullable Headline headline() {
    return headline;
  }

  int level() {
    return headline == null ? 0 : headline.level();
  }

  /** Whether it lies in an archived tree, whose code Emacs leaves as it is. */
  boolean archived() {
    return archived;
  }

  Properties properties() {
    if (properties == null) {
      properties = Properties.of(drawer);
    }
    return properties;
  }
}
