package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.Span;
import java.util.Optional;

/** Where something is written. Unlike a span, it doesn't keep the text in memory. */
record Position(String file, int line, int column) {
  static Position of(Optional<Span> span, String document) {
    if (span.isEmpty()) {
      return new Position(document, 1, 1);
    }
    // A diagnostic traces included and expanded text back to where it was written.
    Diagnostic traced = Diagnostic.warning("", span.get(), "");
    return new Position(traced.file(), traced.line(), traced.column());
  }

  Diagnostic report(Severity severity, String code, String message) {
    return Diagnostic.of(severity, code, file, line, column, message);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
