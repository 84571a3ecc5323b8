package io.github.org4j.workspace;

import com.google.auto.value.AutoValue;

/** A page of a {@link Workspace}, or something in it that a link can lead to. Immutable. */
@AutoValue
public abstract class Place {
  Place() {}

  static Place of(String document, String fragment, String title, int line) {
    return new AutoValue_Place(document, fragment, title, line);
  }

  /** The name of the document, such as {@code posts/mill.org}. */
  public abstract String document();

  /** Its id in the exported page, not encoded. It is empty for the whole page. */
  public abstract String fragment();

  /**
   * The title of the page or headline as plain text, or the name of an element or target. A page
   * without a title has its document's name.
   */
  public abstract String title();

  /** The line that it starts on, counted from 1. */
  public abstract int line();
}
