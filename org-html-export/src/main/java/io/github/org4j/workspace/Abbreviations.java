package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Link;
import io.github.org4j.parser.OrgParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules for {@code #+LINK:} lines that reach beyond their own file.
 *
 * @param master the definitions of the master file
 * @param shared whether each document's definitions hold for all
 * @param strict whether a repeated, equal definition is an error
 */
record Abbreviations(List<Definition> master, boolean shared, boolean strict) {
  record Definition(String tag, String target, Position position) {}

  /** A document's definitions, with those of its setup files. */
  static List<Definition> definedIn(Document document) {
    List<Definition> definitions = new ArrayList<>();
    for (Keyword keyword : document.keywords()) {
      if (keyword.key().equals("LINK")) {
        // The parser knows how such a line is read, quoted tags and all.
        Document line = OrgParser.create().parse("#+LINK: " + keyword.value());
        Position position = Position.of(keyword.span(), "");
        line.syntax()
            .linkAbbreviations()
            .forEach((tag, target) -> definitions.add(new Definition(tag, target, position)));
      }
    }
    return List.copyOf(definitions);
  }

  /** The tag that would make the link an abbreviated one. */
  static String tagOf(Link link) {
    String written = link.target().written();
    int colon = written.indexOf(':');
    return colon < 0 ? written : written.substring(0, colon);
  }

  /** Whether documents don't simply stand alone, as they do in Emacs. */
  boolean apply() {
    return shared || strict || !master.isEmpty();
  }

  /** The targets by tag that hold for all documents. Of two that clash, the first counts. */
  Map<String, String> table(Collection<List<Definition>> byDocument) {
    Map<String, String> table = new HashMap<>();
    for (Definition definition : shared ? after(master, byDocument) : master) {
      table.putIfAbsent(definition.tag(), definition.target());
    }
    return Collections.unmodifiableMap(table);
  }

  /** The clashes and repetitions, each reported at the later definition. */
  Collection<Diagnostic> check(Collection<List<Definition>> byDocument) {
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    Map<String, Definition> forAll = new HashMap<>();
    check(shared ? after(master, byDocument) : master, Map.of(), forAll, diagnostics);
    if (!shared) {
      byDocument.forEach(own -> check(own, forAll, new HashMap<>(), diagnostics));
    }
    return diagnostics;
  }

  private void check(
      Collection<Definition> definitions,
      Map<String, Definition> inherited,
      Map<String, Definition> seen,
      Set<Diagnostic> diagnostics) {
    for (Definition definition : definitions) {
      Definition first = inherited.get(definition.tag());
      first = first == null ? seen.putIfAbsent(definition.tag(), definition) : first;
      if (first != null && !first.position().equals(definition.position())) {
        diagnostics.add(complaint(first, definition));
      }
    }
  }

  private Diagnostic complaint(Definition first, Definition again) {
    String subject = "the abbreviation \"" + again.tag() + "\" ";
    if (first.target().equals(again.target())) {
      String message = subject + "is already defined at " + first.position() + "; remove one";
      Severity severity = strict ? Severity.ERROR : Severity.WARNING;
      return again.position().report(severity, "repeated-abbreviation", message);
    }
    String message =
        subject
            + ("means \"" + again.target() + "\" at " + again.position())
            + (" but \"" + first.target() + "\" at " + first.position())
            + "; rename or remove one";
    return again.position().report(Severity.ERROR, "abbreviation-clash", message);
  }

  /** A set, because many documents may have one line from their common setup file. */
  private static Set<Definition> after(
      List<Definition> master, Collection<List<Definition>> byDocument) {
    Set<Definition> all = new LinkedHashSet<>(master);
    byDocument.forEach(all::addAll);
    return all;
  }
}
