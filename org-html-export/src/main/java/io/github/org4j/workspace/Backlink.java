package io.github.org4j.workspace;

import com.google.auto.value.AutoValue;

/** An exported link from one document of a {@link Workspace} to another. Immutable. */
@AutoValue
public abstract class Backlink {
  Backlink() {}

  static Backlink of(Place from, int line, Place to) {
    return new AutoValue_Backlink(from, line, to);
  }

  /** The entry that holds the link, or its page if it stands before the first headline. */
  public abstract Place from();

  /** The link's line, counted from 1. */
  public abstract int line();

  /** Where it leads. */
  public abstract Place to();
}
