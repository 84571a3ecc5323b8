package io.github.org4j.safety;

import io.github.org4j.Limits;
import io.github.org4j.ast.Document;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.nio.charset.StandardCharsets;

/** A target for Jazzer: any text exports to a harmless page. docs/security.md has the command. */
public final class ExporterFuzzer {
  /** Low enough that a document which multiplies itself doesn't hold up the search. */
  private static final Limits LIMITS =
      Limits.builder().expansionSize(20_000).includeCount(20).build();

  private static final HtmlExporter FRAGMENTS =
      HtmlExporter.builder().limits(LIMITS).files(Vocabulary.FILES).build();
  private static final HtmlExporter PAGES =
      FRAGMENTS.toBuilder().wholePage(true).styleSheet("").build();

  private ExporterFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    OrgParser parser = ParserFuzzer.PARSERS.get(bytes.length % ParserFuzzer.PARSERS.size());
    check(parser.parse(new String(bytes, StandardCharsets.UTF_8)));
  }

  static void check(Document document) {
    HtmlResult fragment = FRAGMENTS.export(document);
    PageRules.check(fragment.html());
    PageRules.check(fragment.titleHtml());
    PageRules.checkWholePage(PAGES.export(document).html());
  }
}
