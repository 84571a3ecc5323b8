package io.github.org4j.parser;

import io.github.org4j.Diagnostic;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Syntax;
import java.util.List;

/** Shorthands for the parser's tests. */
final class Parsed {
  private Parsed() {}

  static <N extends Node> List<N> all(Class<N> type, String org) {
    return OrgParser.create().parse(org).descendants(type);
  }

  static <N extends Node> N first(Class<N> type, String org) {
    return all(type, org).get(0);
  }

  static Document with(Syntax.Builder syntax, String org) {
    return OrgParser.builder().syntax(syntax.build()).build().parse(org);
  }

  /** Each diagnostic as {@code line:column code}. */
  static List<String> trouble(Document document) {
    return document.diagnostics().stream().map(Parsed::brief).toList();
  }

  private static String brief(Diagnostic diagnostic) {
    return diagnostic.line() + ":" + diagnostic.column() + " " + diagnostic.code();
  }
}
