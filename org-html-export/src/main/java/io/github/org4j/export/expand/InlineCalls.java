package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.InlineCall;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Text;
import io.github.org4j.export.expand.BlockOptions.Exports;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replaces macros, and applies {@code :exports} to inline source and inline calls. */
final class InlineCalls {
  /** The keywords whose values are Org text. */
  private static final Set<String> PARSED_KEYWORDS = Set.of("TITLE", "SUBTITLE", "AUTHOR", "DATE");

  /** What reading one expansion costs at least, so that empty ones can't multiply for free. */
  private static final int NESTED_CALL_COST = 64;

  private final Survey survey;
  private final MacroValues values;
  private final Reparser reparser;
  private final Budget budget;
  private final Limits limits;
  private final Consumer<Diagnostic> diagnostics;
  private final Set<Macro> open = new HashSet<>();
  private boolean abandoned;

  InlineCalls(
      Survey survey,
      MacroValues values,
      Reparser reparser,
      Budget budget,
      Limits limits,
      Consumer<Diagnostic> diagnostics) {
    this.survey = survey;
    this.values = values;
    this.reparser = reparser;
    this.budget = budget;
    this.limits = limits;
    this.diagnostics = diagnostics;
  }

  void addTo(TextEdits edits) {
    Offsets marks = CallMarks.in(survey.source().text());
    for (Entry entry : survey.entries()) {
      Headline headline = entry.headline();
      Optional<Section> section =
          headline == null ? survey.document().section() : headline.section();
      if (headline != null) {
        collect(headline.title(), marks, entry, edits);
      }
      if (section.isPresent()) {
        collect(List.of(section.get()), marks, entry, edits);
      }
    }
  }

  private void collect(List<? extends Node> nodes, Offsets marks, Entry entry, TextEdits edits) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Span span = node instanceof Text ? null : Nodes.span(node);
      if (span == null || !marks.anyBetween(span.begin(), span.end())) {
        continue;
      }
      if (node instanceof Macro macro) {
        String value = expand(macro, entry);
        if (value != null) {
          edits.replace(span.begin(), span.end(), value);
        }
      } else if (node instanceof InlineSource source && !entry.archived()) {
        applyExports(source, resultAfter(nodes, i), entry, edits);
      } else if (node instanceof InlineCall && !entry.archived()) {
        deleteWithBlanks(span, edits);
      } else {
        collect(node.children(), marks, entry, edits);
        expandValue(node, entry, edits);
      }
    }
  }

  private void expandValue(Node node, Entry entry, TextEdits edits) {
    String value = "";
    if (node instanceof Keyword keyword && PARSED_KEYWORDS.contains(keyword.key())) {
      value = keyword.value();
    } else if (node instanceof NodeProperty property && isParsed(property)) {
      value = property.value();
    }
    if (CallMarks.occurIn(value)) {
      Span line = Nodes.span(node);
      int end = Lines.beforeSpace(line.source().text(), line.begin(), line.end());
      Span written = line.source().span(end - value.length(), end);
      String expanded = expandAll(TextEdits.excerpt(written), entry);
      edits.replace(written.begin(), end, expanded.replace('\n', ' '));
    }
  }

  private static boolean isParsed(NodeProperty property) {
    String key = property.key().toUpperCase(Locale.ROOT);
    return key.startsWith("EXPORT_") && PARSED_KEYWORDS.contains(key.substring("EXPORT_".length()));
  }

  /** Null for an undefined call, which stays and shows as it is written. */
  private @Nullable String expand(Macro macro, Entry entry) {
    Span place = Nodes.span(macro);
    abandoned &= !open.isEmpty();
    if (abandoned || budget.isSpent()) {
      return "";
    }
    if (open.contains(macro)) {
      String message = "the macro \"" + macro.name() + "\" calls itself; change its #+MACRO line";
      return abandon(Diagnostic.error("macro-cycle", place, message));
    }
    if (open.size() >= limits.nestingDepth()) {
      return abandon(Budget.exceeded("nestingDepth", limits.nestingDepth(), place));
    }
    String value = values.of(macro, entry, budget);
    if (value == null || !CallMarks.occurIn(value)) {
      return value;
    }
    if (!budget.spend(NESTED_CALL_COST, place)) {
      return "";
    }
    open.add(macro);
    String expanded = expandAll(Source.derived(place.source().name(), value, i -> place), entry);
    open.remove(macro);
    return budget.isSpent() ? "" : expanded;
  }

  /** Gives up the rest of the outermost call, so that one fault is reported once. */
  private String abandon(Diagnostic reason) {
    diagnostics.accept(reason);
    abandoned = true;
    return "";
  }

  private String expandAll(Source text, Entry entry) {
    TextEdits edits = new TextEdits(text);
    collect(reparser.parseInlines(text), CallMarks.in(text.text()), entry, edits);
    return edits.apply().text();
  }

  private void applyExports(
      InlineSource code, @Nullable Macro result, Entry entry, TextEdits edits) {
    Span span = Nodes.span(code);
    Exports exports =
        survey.inherited(entry, code.language()).with(code.parameters()).exportsOr(Exports.RESULTS);
    Span whole =
        result == null || exports.showsResults()
            ? span
            : span.source().span(span.begin(), Nodes.span(result).end());
    if (!exports.showsCode()) {
      deleteWithBlanks(whole, edits);
    } else if (whole.end() > span.end()) {
      edits.delete(span.end(), whole.end());
    }
  }

  private static @Nullable Macro resultAfter(List<? extends Node> nodes, int index) {
    int next = index + 1;
    if (next < nodes.size() && nodes.get(next) instanceof Text text && text.value().isBlank()) {
      next++;
    }
    return next < nodes.size()
            && nodes.get(next) instanceof Macro macro
            && macro.name().equals("results")
        ? macro
        : null;
  }

  private static void deleteWithBlanks(Span span, TextEdits edits) {
    edits.delete(span.begin(), Lines.afterBlanks(span.source().text(), span.end()));
  }
}
