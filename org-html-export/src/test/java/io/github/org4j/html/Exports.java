package io.github.org4j.html;

import io.github.org4j.Diagnostic;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.OrgParser;
import io.github.org4j.safety.HtmlPolicy;
import java.util.List;
import org.jsoup.Jsoup;

/** The short way from a snippet to its page. */
final class Exports {
  private Exports() {}

  static HtmlResult export(String org) {
    return export(HtmlExporter.builder(), org);
  }

  static HtmlResult export(HtmlExporter.Builder exporter, String org) {
    return exporter.build().export(OrgParser.create().parse(org));
  }

  static HtmlResult export(Syntax.Builder syntax, String org) {
    return HtmlExporter.create()
        .export(OrgParser.builder().syntax(syntax.build()).build().parse(org));
  }

  static HtmlExporter.Builder trusted() {
    return HtmlExporter.builder().policy(HtmlPolicy.trusted());
  }

  /** The fragment without the line ends that stand beside tags. */
  static String html(HtmlResult result) {
    return result.html().replace(">\n", ">").replace("\n<", "<");
  }

  static String html(String org) {
    return html(export(org));
  }

  static org.jsoup.nodes.Document dom(HtmlResult result) {
    return Jsoup.parse(result.html());
  }

  static List<String> codes(HtmlResult result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }
}
