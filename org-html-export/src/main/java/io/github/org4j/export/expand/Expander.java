package io.github.org4j.export.expand;

import io.github.org4j.*;
import io.github.org4j.ast.*;
import java.util.*;
import java.util.function.*;
import org.jspecify.annotations.Nullable;

/** Expands includes, macros and source blocks. Immutable. */
public final class Expander {
  public Expander(
      @Nullable FileSource files,
      Limits limits,
      Map<String, Function<Macro, String>> macros,
      java.time.Clock clock) {}

  /** A macro that is defined as by {@code #+MACRO:}. */
  public static Function<Macro, String> template(String template) {
    return call -> template;
  }

  /** The expanded document. */
  public Document expand(Document document, Consumer<Diagnostic> diagnostics) {
    return document;
  }
}
