package io.github.org4j.export;

import com.google.auto.value.AutoValue;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** A choice among drawers, properties or to-do keywords, by names in any letter case. Immutable. */
@AutoValue
public abstract class Selection {
  Selection() {}

  /** Every name. */
  public static Selection all() {
    return allBut();
  }

  /** No name. */
  public static Selection none() {
    return only();
  }

  /** These names. */
  public static Selection only(String... names) {
    return new AutoValue_Selection(true, upperCase(names));
  }

  /** Every name except these. */
  public static Selection allBut(String... names) {
    return new AutoValue_Selection(false, upperCase(names));
  }

  abstract boolean listsIncluded();

  abstract Set<String> names();

  /** Whether a name is chosen. */
  public final boolean includes(String name) {
    return listsIncluded()
        == (!names().isEmpty() && names().contains(name.toUpperCase(Locale.ROOT)));
  }

  private static Set<String> upperCase(String[] names) {
    String[] upper = new String[names.length];
    for (int i = 0; i < names.length; i++) {
      upper[i] = names[i].toUpperCase(Locale.ROOT);
    }
    // Not Set.copyOf, which is quadratic for names that were chosen to collide.
    return new HashSet<>(Arrays.asList(upper));
  }
}
