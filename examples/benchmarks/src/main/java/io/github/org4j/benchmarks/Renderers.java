package io.github.org4j.benchmarks;

import io.github.org4j.html.HtmlExporter;
import io.github.org4j.parser.OrgParser;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The two ways from text to HTML that are compared. */
final class Renderers {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder().extensions(TABLES).build();

  private Renderers() {}

  static String org4j(String org) {
    return HtmlExporter.create().export(OrgParser.create().parse(org)).html();
  }

  static String commonmark(String markdown) {
    return RENDERER.render(PARSER.parse(markdown));
  }
}
