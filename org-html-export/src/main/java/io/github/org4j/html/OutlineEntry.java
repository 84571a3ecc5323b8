package io.github.org4j.html;

import com.google.auto.value.AutoValue;
import java.util.List;

/** An exported headline, for a host that builds its own navigation. Immutable. */
@AutoValue
public abstract class OutlineEntry {
  OutlineEntry() {}

  static OutlineEntry of(
      String id, int level, String number, String title, List<OutlineEntry> children) {
    return new AutoValue_OutlineEntry(id, level, number, title, children);
  }

  /** Its id in the page, not encoded. */
  public abstract String id();

  /** Its level: 1 for the page's outermost headlines. */
  public abstract int level();

  /** Its number, such as {@code 2.1}, or an empty string. */
  public abstract String number();

  /** Its title, or its {@code ALT_TITLE}, as plain text. */
  public abstract String title();

  /** The headlines directly below. */
  public abstract List<OutlineEntry> children();
}
