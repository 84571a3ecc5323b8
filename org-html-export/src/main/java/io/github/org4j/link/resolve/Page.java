package io.github.org4j.link.resolve;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Link;
import io.github.org4j.link.FileLinks;
import io.github.org4j.link.LinkPage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One export, as resolvers see it. */
final class Page implements LinkPage {
  private final Document document;
  private final String language;
  private final boolean trusted;
  private final FileLinks fileLinks;
  private final Consumer<Diagnostic> diagnostics;
  private final Map<Class<?>, Object> states = new HashMap<>();

  Page(
      Document document,
      String language,
      boolean trusted,
      FileLinks fileLinks,
      Consumer<Diagnostic> diagnostics) {
    this.document = document;
    this.language = language;
    this.trusted = trusted;
    this.fileLinks = fileLinks;
    this.diagnostics = diagnostics;
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public String name() {
    Optional<Span> span = document.span();
    return span.isPresent() ? span.get().source().name() : "";
  }

  @Override
  public String language() {
    return language;
  }

  @Override
  public boolean trusted() {
    return trusted;
  }

  @Override
  public FileLinks fileLinks() {
    return fileLinks;
  }

  @Override
  public <T> T state(Class<T> type, Supplier<? extends T> initial) {
    // Not computeIfAbsent: making one state may ask for another.
    T state = type.cast(states.get(type));
    if (state == null) {
      state = initial.get();
      states.put(type, state);
    }
    return state;
  }

  void report(Severity severity, String code, Link link, String message) {
    Span place = link.span().orElseGet(() -> Source.of(name(), "").span(0, 0));
    diagnostics.accept(Diagnostic.of(severity, code, place, message));
  }
}
