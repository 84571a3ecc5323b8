package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.Span;
import java.util.function.Consumer;

/** What is left of a limit on the text that one document may add. It reports being spent once. */
final class Budget {
  private final String limit;
  private final int size;
  private final Consumer<Diagnostic> diagnostics;
  private long spent;

  Budget(String limit, int size, Consumer<Diagnostic> diagnostics) {
    this.limit = limit;
    this.size = size;
    this.diagnostics = diagnostics;
  }

  /** Whether so much more may be added at a place. After one refusal nothing may. */
  boolean spend(long amount, Span place) {
    if (isSpent()) {
      return false;
    }
    spent += amount;
    if (isSpent()) {
      diagnostics.accept(exceeded(limit, size, place));
    }
    return !isSpent();
  }

  boolean isSpent() {
    return spent > size;
  }

  static Diagnostic exceeded(String limit, int value, Span place) {
    return Diagnostic.error(
        "expansion-limit",
        place,
        "this exceeds the limit "
            + limit
            + " ("
            + value
            + ") and is left out; expand less, or raise the limit");
  }
}
