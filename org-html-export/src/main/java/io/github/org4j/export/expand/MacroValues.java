package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Macro;
import io.github.org4j.export.MacroHandler;
import io.github.org4j.export.MacroRequest;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a macro call stands for: by the document's definition, the host's, or Org's own. */
final class MacroValues {
  private final Document document;
  private final Map<String, MacroTemplate> templates = new HashMap<>();
  private final Map<String, MacroHandler> handlers;
  private final BuiltInMacros builtIn;
  private final Consumer<Diagnostic> diagnostics;
  private final Set<String> reportedAsLisp = new HashSet<>();

  private record Request(String name, List<String> arguments, Document document)
      implements MacroRequest {}

  MacroValues(
      Survey survey,
      Map<String, MacroHandler> handlers,
      Clock clock,
      Reparser reparser,
      Consumer<Diagnostic> diagnostics) {
    this.document = survey.document();
    this.handlers = handlers;
    this.builtIn = new BuiltInMacros(survey, clock, reparser, diagnostics);
    this.diagnostics = diagnostics;
    for (Keyword keyword : survey.keywordsWithSetup()) {
      if (keyword.key().equals("MACRO")) {
        Words words = new Words(keyword.value());
        templates.putIfAbsent(
            words.next().toLowerCase(Locale.ROOT), new MacroTemplate(words.rest()));
      }
    }
  }

  /** The text that takes a call's place, which may hold further calls. Empty after trouble. */
  @Nullable String of(Macro call, Entry entry, Budget budget) {
    String name = call.name();
    Span place = Nodes.span(call);
    MacroTemplate template = builtIn.isSetByKeyword(name) ? null : templates.get(name);
    if (template != null && !template.isLisp()) {
      return template.fill(call.arguments(), size -> budget.spend(size, place));
    }
    MacroHandler handler = handlers.get(name);
    String value;
    if (handler != null) {
      value = ask(handler, call);
    } else if (template != null) {
      value = refuseLisp(call);
    } else {
      value = builtIn.value(call, entry);
    }
    if (value == null) {
      String message = "the macro \"" + name + "\" is not defined; add #+MACRO: " + name + " text";
      diagnostics.accept(Diagnostic.error("macro-undefined", place, message));
      return null;
    }
    return budget.spend(value.length(), place) ? value : "";
  }

  private String ask(MacroHandler handler, Macro call) {
    try {
      String value = handler.expand(new Request(call.name(), call.arguments(), document));
      return Objects.requireNonNull(value, "it returned null");
    } catch (RuntimeException e) {
      String message = "the application's macro \"" + call.name() + "\" failed: " + e;
      diagnostics.accept(Diagnostic.error("macro-failed", Nodes.span(call), message));
      return "";
    }
  }

  private String refuseLisp(Macro call) {
    if (reportedAsLisp.add(call.name())) {
      diagnostics.accept(
          Diagnostic.warning(
              "macro-eval",
              Nodes.span(call),
              "the macro \""
                  + call.name()
                  + "\" is Lisp, which org4j never runs, so its calls are left out;"
                  + " define it as text, or in the application"));
    }
    return "";
  }
}
