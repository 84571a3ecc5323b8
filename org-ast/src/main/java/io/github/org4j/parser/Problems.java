package io.github.org4j.parser;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the diagnostics of one parse, up to the limit on their number. */
final class Problems {
  private static final String LEGACY_CURE =
      "; read the document with --dialect legacy (Dialect.LEGACY), or write ";

  private final Input input;
  private final Limits limits;
  private final List<Diagnostic> found = new ArrayList<>();
  private boolean tooDeep;

  Problems(Input input, Limits limits) {
    this.input = input;
    this.limits = limits;
  }

  void warn(String code, int at, String message) {
    report(Severity.WARNING, code, at, message);
  }

  void error(String code, int at, String message) {
    report(Severity.ERROR, code, at, message);
  }

  /** Syntax of Org 6 or 7, met in the current dialect. */
  void legacy(int at, String what, String modernSpelling) {
    warn("legacy-syntax", at, what + " is syntax of Org 7" + LEGACY_CURE + modernSpelling);
  }

  /** Reported once: what is too deep in one place is so in many. */
  void nestedTooDeep(int at) {
    if (!tooDeep) {
      tooDeep = true;
      error(
          "nesting-too-deep",
          at,
          "this nests deeper than the limit nestingDepth ("
              + limits.nestingDepth()
              + ") and is flattened; simplify it or raise the limit");
    }
  }

  void addAll(List<Diagnostic> diagnostics) {
    int room = Math.max(0, limits.diagnostics() - found.size());
    found.addAll(diagnostics.subList(0, Math.min(room, diagnostics.size())));
  }

  /** In the order of the text, file by file. */
  List<Diagnostic> sorted() {
    if (found.size() > 1) {
      found.subList(0, Math.min(found.size(), limits.diagnostics())).sort(new ByPlace());
    }
    return found;
  }

  private void report(Severity severity, String code, int at, String message) {
    if (found.size() < limits.diagnostics()) {
      found.add(Diagnostic.of(severity, code, input.span(at), message));
    } else if (found.size() == limits.diagnostics()) {
      String more =
          "there are more than the limit diagnostics ("
              + limits.diagnostics()
              + "); mend these first or raise the limit";
      found.add(Diagnostic.warning("too-many-diagnostics", input.span(at), more));
    }
  }

  private static final class ByPlace implements Comparator<Diagnostic> {
    @Override
    public int compare(Diagnostic a, Diagnostic b) {
      if (!a.file().equals(b.file())) {
        return a.file().compareTo(b.file());
      }
      return a.line() != b.line()
          ? Integer.compare(a.line(), b.line())
          : Integer.compare(a.column(), b.column());
    }
  }
}
