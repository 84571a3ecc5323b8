package io.github.org4j.export.prepare;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Collects the diagnostics of one export, each once and no more than the limit. */
public final class Report implements Consumer<Diagnostic> {
  private static final String TOO_MANY = "too-many-diagnostics";
  private static final Span NOWHERE = Source.of("", "").span(0, 0);

  private final Document document;
  private final int limit;
  private final Set<Diagnostic> kept = new LinkedHashSet<>();
  private boolean overflowed;
  private boolean lostAnError;

  /** A report that starts with the trouble met in reading the document. */
  public Report(Document document, int limit) {
    this.document = document;
    this.limit = limit;
    document.diagnostics().forEach(this);
  }

  /** Where a node is written, or else a place that names no file. */
  public static Span placeOf(Node node) {
    return node.span().orElse(NOWHERE);
  }

  public void warn(String code, Node node, String message) {
    accept(Diagnostic.warning(code, placeOf(node), message));
  }

  public void error(String code, Node node, String message) {
    accept(Diagnostic.error(code, placeOf(node), message));
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    if (kept.size() < limit && !diagnostic.code().equals(TOO_MANY)) {
      kept.add(diagnostic);
    } else if (!kept.contains(diagnostic)) {
      overflowed = true;
      lostAnError |= diagnostic.severity() == Severity.ERROR;
    }
  }

  /** The diagnostics in the order of the text, the document's own before those of other files. */
  public List<Diagnostic> diagnostics() {
    if (kept.isEmpty() && !overflowed) {
      return List.of();
    }
    Span start = placeOf(document);
    List<Diagnostic> sorted = new ArrayList<>(kept);
    sorted.sort(new TextOrder(start.source().name()));
    if (overflowed) {
      String message =
          "there is more trouble than the limit diagnostics ("
              + limit
              + ") lets us list; mend these or raise the limit";
      sorted.add(
          Diagnostic.of(lostAnError ? Severity.ERROR : Severity.WARNING, TOO_MANY, start, message));
    }
    return List.copyOf(sorted);
  }

  private record TextOrder(String ownFile) implements Comparator<Diagnostic> {
    @Override
    public int compare(Diagnostic one, Diagnostic other) {
      if (!one.file().equals(other.file())) {
        return rank(one).compareTo(rank(other));
      }
      return one.line() != other.line() ? one.line() - other.line() : one.column() - other.column();
    }

    private String rank(Diagnostic diagnostic) {
      return diagnostic.file().equals(ownFile) ? "" : "/" + diagnostic.file();
    }
  }
}
