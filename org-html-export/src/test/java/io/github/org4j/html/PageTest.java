package io.github.org4j.html;

import static io.github.org4j.html.Exports.dom;
import static io.github.org4j.html.Exports.export;
import static io.github.org4j.html.Exports.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.org4j.ast.Document;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final String BOOK =
      """
      #+TITLE: Kites & /wind/
      #+SUBTITLE: A guide
      #+AUTHOR: The club
      #+DATE: <2026-01-02 Fri>
      #+DESCRIPTION: How "to"
      #+LANGUAGE: de
      * Build
      :PROPERTIES:
      :ID: 42
      :EXPORT_TITLE: Building
      :EXPORT_OPTIONS: num:nil toc:nil
      :END:
      Glue[fn:1].
      ** Spars
      * Build
      [fn:1] White.
      """;

  @Test
  void aWholePageHasTitleMetadataAndStyle() {
    org.jsoup.nodes.Document page =
        dom(export(HtmlExporter.builder().wholePage(true).head("<link rel=me href=a>"), BOOK));

    assertThat(page.title()).isEqualTo("Kites & wind");
    assertThat(page.select("html").attr("lang")).isEqualTo("de");
    assertThat(page.select("h1.title").html()).isEqualTo("Kites &amp; <i>wind</i>");
    assertThat(page.select(".subtitle").text()).isEqualTo("A guide");
    assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("How \"to\"");
    assertThat(page.select("head > style").html())
        .isEqualTo(HtmlExporter.defaultStyleSheet().strip());
    assertThat(page.select("head > link[rel=me]")).hasSize(1);
    assertThat(page.select("#postamble p").eachText())
        .containsExactly("Datum: 2026-01-02 Fri", "Autor: The club");
  }

  @Test
  void mathJaxIsLoadedOnlyForMathematics() {
    HtmlExporter.Builder exporter = HtmlExporter.builder().wholePage(true).mathJax("/mathjax.js");

    assertThat(export(exporter, "$x$").html()).contains("\\(x\\)", "src=\"/mathjax.js\"");
    assertThat(export(exporter, "x").html()).doesNotContain("<script");
  }

  @Test
  void theResultOffersWhatAHostsOwnPageNeeds() throws IOException {
    StringBuilder out = new StringBuilder();
    HtmlResult result = HtmlExporter.create().export(OrgParser.create().parse(BOOK), out);

    assertThat(out).hasToString(result.html());
    assertThat(result.title()).isEqualTo("Kites & wind");
    assertThat(result.titleHtml()).isEqualTo("Kites &amp; <i>wind</i>");
    assertThat(result.keywords()).containsEntry("AUTHOR", List.of("The club"));
    assertThat(result.outline()).extracting(OutlineEntry::id).containsExactly("ID-42", "build");
    assertThat(result.outline().get(0).children())
        .extracting(OutlineEntry::number, OutlineEntry::title)
        .containsExactly(tuple("1.1", "Spars"));
  }

  @Test
  void aSubtreeHasItsOwnSettingsAndTheDocumentsFootnotes() {
    Document book = OrgParser.create().parse(BOOK);
    HtmlResult result = HtmlExporter.create().exportSubtree(book, "42").orElseThrow();

    assertThat(result.title()).isEqualTo("Building");
    assertThat(result.html())
        .contains("<h2 id=\"spars\">Spars</h2>", "White.")
        .doesNotContain("Build", "<nav");
    assertThat(HtmlExporter.create().exportSubtree(book, "43")).isEmpty();
  }

  @Test
  void aHiddenSubtreeCannotBeAskedFor() {
    Document document =
        OrgParser.create().parse("* a :noexport:\n** b\n:PROPERTIES:\n:ID: 1\n:END:\n");

    assertThat(HtmlExporter.create().exportSubtree(document, "1")).isEmpty();
  }

  @Test
  void idsAreReadableAndUnique() {
    assertThat(export("* The kite's tail [1/2]\n* The kite's tail\n* 風箏\n* ?\n* Content").outline())
        .extracting(OutlineEntry::id)
        .containsExactly("the-kites-tail", "the-kites-tail-2", "風箏", "section", "content-section");
  }

  @Test
  void aPrefixReachesEveryIdAndEveryLinkToOne() {
    org.jsoup.nodes.Document page =
        dom(export(HtmlExporter.builder().idPrefix("p-"), BOOK + "\n\n<<a>> [[a]] [[id:42]]"));
    List<String> ids = page.select("[id]").eachAttr("id");

    assertThat(ids).allMatch(id -> id.startsWith("p-")).contains("p-a", "p-ID-42");
    assertThat(page.select("a[href]").eachAttr("href"))
        .isNotEmpty()
        .allMatch(href -> ids.contains(href.substring(1)));
  }

  @Test
  void rawHtmlInTheTitleSharesNoIdWithTheBody() {
    HtmlResult result =
        export(
            HtmlExporter.builder().wholePage(true),
            "#+TITLE: @@html:<i id=a></i>@@\n#+HTML: <hr id=content>\n* a");

    assertThat(dom(result).select("[id]").eachAttr("id"))
        .contains("a", "content")
        .doesNotHaveDuplicates();
  }

  @Test
  void aGridTableKeepsItsSpans() {
    assertThat(html("+---+---+\n| a     |\n+---+---+\n| b | < |\n+---+---+").replace("\u00a0", ""))
        .isEqualTo(
            "<table data-grid=\"1\"><tr><td colspan=\"2\">a</td></tr><tr><td>b</td><td>&lt;</td></tr></table>");
  }
}
