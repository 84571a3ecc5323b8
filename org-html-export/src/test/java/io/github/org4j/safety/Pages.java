package io.github.org4j.safety;

import io.github.org4j.Diagnostic;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.util.List;

/** The short way from text to page. */
final class Pages {
  private Pages() {}

  static HtmlResult export(String text) {
    return export(HtmlExporter.builder(), text);
  }

  static HtmlResult export(HtmlExporter.Builder exporter, String text) {
    return exporter.build().export(OrgParser.create().parse(text));
  }

  static List<String> codes(HtmlResult result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }
}
