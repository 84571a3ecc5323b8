package com.example.snippets;

import static com.example.snippets.HtmlAssert.assertThatHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.images.ImageResolver;
import io.github.org4j.link.Resolution;
import io.github.org4j.parser.OrgParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetTest {
  @Test
  void comparesHtmlAsADom() {
    assertThatHtml(export("Fly the /red/ kite -- now.").html())
        .hasSameDomAs("<p>Fly the <i>red</i> kite – now.</p>");
  }

  @Test
  void aFailureNamesTheFirstDifference() {
    String html = export("- a *red* kite").html();

    assertThatThrownBy(
            () -> assertThatHtml(html).hasSameDomAs("<ul class=org-ul><li>a <b>blue</b> kite</ul>"))
        .hasMessageContaining("expected: ul > li > b > \"blue\"")
        .hasMessageContaining(" but was: ul > li > b > \"red\"");
  }

  @Test
  void picksElementsWithACssSelector() {
    String org =
        """
        | Kite  | Span |
        |-------+------|
        | Delta |  180 |
        | Box   |   90 |
        """;

    assertThat(Jsoup.parse(export(org).html()).select("tbody td.org-right").eachText())
        .containsExactly("180", "90");
  }

  @Test
  void expectsDiagnostics() {
    String org =
        """
        #+BEGIN_QUOTE
        Never closed, and @@html:<script>alert(1)</script>@@ not allowed.
        """;

    assertThat(export(org).diagnostics())
        .extracting(Diagnostic::line, Diagnostic::code)
        .containsExactly(tuple(1, "unclosed-block"), tuple(2, "unsafe-element"));
  }

  @Test
  void resolvesLinksOfItsOwnType() {
    HtmlExporter exporter =
        HtmlExporter.builder()
            .resolver("ticket", link -> Resolution.address("/tickets/" + link.encodedPath()))
            .build();

    assertThatHtml(export(exporter, "See [[ticket:42][the report]].").html())
        .hasSameDomAs("<p>See <a href='/tickets/42'>the report</a>.</p>");
  }

  @Test
  void includesFilesFromMemory() {
    FileSource files = FileSource.of(Map.of("parts/wind.org", "Wind is *free*."));
    HtmlExporter exporter = HtmlExporter.builder().files(files).build();

    assertThatHtml(export(exporter, "#+INCLUDE: \"parts/wind.org\"").html())
        .hasSameDomAs("<p>Wind is <b>free</b>.</p>");
  }

  @Test
  void scalesAPhotograph(@TempDir Path photos, @TempDir Path site) throws IOException {
    BufferedImage photo = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    ImageIO.write(photo, "jpg", photos.resolve("kite.jpg").toFile());
    ImageResolver images = ImageResolver.builder().folder(photos).output(site).build();
    HtmlExporter exporter = HtmlExporter.builder().resolver(ImageResolver.TYPE, images).build();

    String html = export(exporter, "#+ATTR_HTML: :width 200\n[[tsfile:kite.jpg]]").html();

    assertThat(Jsoup.parse(html).select("figure img[width=200][height=150]")).hasSize(1);
    assertThat(site.resolve("kite - scaled width 200.jpg")).isRegularFile();
  }

  private static HtmlResult export(String org) {
    return export(HtmlExporter.create(), org);
  }

  private static HtmlResult export(HtmlExporter exporter, String org) {
    return exporter.export(OrgParser.create().parse(org));
  }
}
