package io.github.org4j.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.Source;
import io.github.org4j.ast.Text;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class LinkResolverTest {
  private static HtmlResult export(HtmlExporter.Builder exporter, String org) {
    return exporter.build().export(OrgParser.create().parse(Source.of("a.org", org)));
  }

  private static HtmlResult export(LinkResolver ticket, String org) {
    return export(HtmlExporter.builder().resolver("ticket", ticket), org);
  }

  private static Element dom(HtmlResult result) {
    return Jsoup.parseBodyFragment(result.html()).body();
  }

  @Test
  void takesATypeThatTheParserDoesNotKnow() {
    HtmlResult result =
        export(link -> Resolution.address("/t/" + link.encodedPath()), "[[ticket:4 2][it]]");

    assertThat(result.html()).contains("<a href=\"/t/4%202\">it</a>");
    assertThat(result.diagnostics()).isEmpty();
  }

  @Test
  void seesTheLinksSurroundings() {
    List<String> seen = new ArrayList<>();
    LinkResolver spy =
        link -> {
          seen.add(link.page().name() + link.name() + link.attributes() + link.standsAlone());
          return Resolution.inert("");
        };

    export(spy, "#+NAME: one\n#+ATTR_HTML: :title T\n[[ticket:1]]\n\nSee [[ticket:2]].");

    assertThat(seen)
        .containsExactly("a.orgOptional[one]{title=T}true", "a.orgOptional.empty{}false");
  }

  @Test
  void writesAFigureOnlyForALinkThatStandsAlone() {
    LinkResolver figure =
        link -> Resolution.figure(Resolution.image("t.png")).withCaption(List.of(Text.of("<T>")));

    Element page = dom(export(figure, "[[ticket:1]]\n\nSee [[ticket:2]]."));

    assertThat(page.select("figcaption").eachText()).containsExactly("<T>");
    assertThat(page.select("img")).hasSize(2);
  }

  @Test
  void asksTheLastResolverFirstAndTheBuiltInOneLast() {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder()
            .resolver(
                "doi",
                it -> it.path().length() < 3 ? Resolution.address("/early") : Resolution.notMine())
            .resolver(
                "doi",
                it -> it.path().length() < 2 ? Resolution.address("/late") : Resolution.notMine());

    assertThat(
            dom(export(exporter, "[[doi:1]] [[doi:12]] [[doi:123]]")).select("a").eachAttr("href"))
        .containsExactly("/late", "/early", "https://doi.org/123");
  }

  @Test
  void aLinkThatNoResolverTakesIsBroken() {
    HtmlResult result = export(link -> Resolution.notMine(), "[[ticket:1]]");

    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("broken-link");
  }

  @Test
  void cannotBypassEscapingOrThePolicy() {
    Element quoted =
        dom(export(link -> Resolution.address("/\"><b>").withText("<i>"), "[[ticket:1]]"));
    Element script = dom(export(link -> Resolution.address("javascript:go()"), "[[ticket:1][x]]"));

    assertThat(quoted.select("b, i")).isEmpty();
    assertThat(quoted.text()).isEqualTo("<i>");
    assertThat(script.select("[href]")).isEmpty();
  }

  @Test
  void oneThatThrowsCostsOnlyItsLink() {
    LinkResolver failing =
        link -> {
          throw new IOException("the tracker is down");
        };

    HtmlResult result = export(failing, "Before [[ticket:1][it]] after https://e.org");

    assertThat(dom(result).text()).isEqualTo("Before it after https://e.org");
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .startsWith("a.org:1:8: error:")
        .endsWith("the tracker is down [resolver-failed]");
  }

  @Test
  void showsABrokenLinkAsTheHostChooses() {
    String org = "[[id:nope][text]]";
    HtmlResult span = export(HtmlExporter.builder(), org);
    HtmlResult mark = export(HtmlExporter.builder().brokenLinks(BrokenLinks.MARK), org);
    HtmlResult fail = export(HtmlExporter.builder().brokenLinks(BrokenLinks.FAIL), org);

    assertThat(dom(span).select("span.broken-link").text()).isEqualTo("text");
    assertThat(dom(mark).text()).isEqualTo("[BROKEN LINK: nope]");
    assertThat(List.of(span, mark, fail))
        .flatExtracting(HtmlResult::diagnostics)
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.WARNING, Severity.WARNING, Severity.ERROR);
  }

  @Test
  void suggestsANearMatchAndNoFarOne() {
    String org =
        "#+LINK: wiki https://e.org/\n* Building\n[[*Biulding]] [[htps://e.org]] [[wikki:A]] [[*Flying]]";

    assertThat(export(HtmlExporter.builder(), org).diagnostics())
        .extracting(Diagnostic::toString)
        .satisfiesExactly(
            it -> assertThat(it).endsWith("did you mean \"*Building\"? [broken-link]"),
            it -> assertThat(it).endsWith("did you mean \"https\"? [unknown-link-type]"),
            it -> assertThat(it).endsWith("did you mean \"wiki\"? [unknown-link-type]"),
            it -> assertThat(it).doesNotContain("did you mean"));
  }
}
