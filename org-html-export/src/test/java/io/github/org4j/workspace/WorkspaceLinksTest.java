package io.github.org4j.workspace;

import static io.github.org4j.workspace.Notes.entry;
import static io.github.org4j.workspace.Notes.links;
import static io.github.org4j.workspace.Notes.supply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import io.github.org4j.Diagnostic;
import io.github.org4j.Source;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.link.Resolution;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceLinksTest {
  private static final String KITES =
      """
      :PROPERTIES:
      :ID: kites
      :END:
      #+TITLE: All about /kites/
      * TODO Größe und Form [1/2] :tag:
      * Knots
      :PROPERTIES:
      :CUSTOM_ID: knots
      :ID: knot-id
      :END:
      #+NAME: sizes
      | large |

      Here <<the spot>>.
      * Surprise party :noexport:
      :PROPERTIES:
      :CUSTOM_ID: party
      :ID: secret-id
      :END:
      <<cake>> [[file:../a.org]] https://hidden.example.org
      """;

  private static Workspace with(String text) {
    return supply(Workspace.builder(), "sub/kites.org", KITES, "a.org", text);
  }

  @ParameterizedTest
  @CsvSource({
    "file:sub/kites.org::*Größe und Form, Größe",
    "file:sub/kites.org::*größe  und form, Größe",
    "file:sub/kites.org::Knots, Knots",
    "file:sub/kites.org::#knots, Knots",
    "file:sub/kites.org::sizes, large",
    "file:sub/kites.org::the spot, Here",
    "id:knot-id, Knots",
    "id:kites::sizes, large"
  })
  void landsOnAnAnchorThatThePageHas(String target, String text) throws IOException {
    HtmlExporter prefixed = HtmlExporter.builder().idPrefix("k-").build();
    Workspace workspace =
        supply(
            Workspace.builder().exporter(prefixed),
            "sub/kites.org",
            KITES,
            "a.org",
            "[[" + target + "]]");

    HtmlResult page = workspace.export("a.org");

    URI address = URI.create(links(page).get(0));
    Element anchor =
        Jsoup.parse(workspace.export("sub/kites.org").html()).getElementById(address.getFragment());
    assertThat(address.getPath()).isEqualTo("sub/kites.html");
    assertThat((anchor.hasText() ? anchor : anchor.parent()).text()).contains(text);
    assertThat(page.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"id:kites", "file:sub/kites.org::12", "file:sub/kites.org::/Kn.*/"})
  void leadsToTheWholePageWhereThereIsNoAnchor(String target) throws IOException {
    HtmlResult page = with("[[" + target + "]]").export("a.org");

    assertThat(links(page)).containsExactly("sub/kites.html");
    assertThat(page.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id:secret-id",
        "id:kites::cake",
        "file:sub/kites.org::#party",
        "file:sub/kites.org::*Surprise party",
        "file:sub/kites.org::cake"
      })
  void aLinkIntoAHiddenPartIsBrokenAndRevealsNothing(String target) throws IOException {
    HtmlResult page = with("[[" + target + "][there]]").export("a.org");

    assertThat(links(page)).isEmpty();
    assertThat(page.html() + page.diagnostics())
        .contains("[broken-link]")
        .doesNotContain("Surprise", "kites");
  }

  @Test
  void suggestsOnlyWhatIsExported() throws IOException {
    String text =
        """
        [[file:sub/kites.org::*Knoots]] [[id:knot-di]] [[file:sub/kite.org]] [[file:kites.org]]
        [[file:sub/kites.org::*Surprise parti]] [[id:secret-di]]
        """;

    assertThat(with(text).export("a.org").diagnostics())
        .extracting(it -> it.code() + " " + it.message().replaceFirst("^[^;]*(; )?", ""))
        .containsExactly(
            "missing-anchor did you mean \"*Knots\"?",
            "broken-link did you mean \"knot-id\"?",
            "missing-file did you mean \"kites.org\"?",
            "missing-file did you mean \"sub/kites.org\"?",
            "missing-anchor ",
            "broken-link ");
  }

  @Test
  void aMissingFileOrAnchorStaysALink() throws IOException {
    HtmlResult page = with("[[file:gone.org::*A]] [[file:sub/kites.org::#gone]]").export("a.org");

    assertThat(links(page)).containsExactly("gone.html", "sub/kites.html#gone");
    assertThat(page.hasErrors()).isFalse();
  }

  @Test
  void knowsTheExportedBacklinks() {
    Workspace workspace =
        with("[[id:kites]]\n* Rope\n\n[[./sub/kites.org::#knots]] [[id:secret-id]]");

    assertThat(workspace.backlinks("sub/kites.org"))
        .extracting(it -> it.from().title(), Backlink::line, it -> it.to().title())
        .containsExactly(tuple("a.org", 1, "All about kites"), tuple("Rope", 4, "Knots"));
    assertThat(workspace.backlinks("a.org")).isEmpty();

    workspace.remove("a.org");
    assertThat(workspace.backlinks("sub/kites.org")).isEmpty();
  }

  @Test
  void reportsADuplicateIdWithBothPlaces() {
    Workspace workspace = with("Text\n" + entry("Copy", "knot-id"));

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("sub/kites.org:9:1", "a.org:4:1", "[duplicate-id]");
  }

  @Test
  void anIncludedEntryIsNoDuplicateButGivesAnchors() throws IOException {
    Workspace workspace = with("#+INCLUDE: \"sub/kites.org::#knots\"");

    assertThat(workspace.diagnostics()).isEmpty();
    assertThat(workspace.findId("knot-id").map(Place::document)).contains("sub/kites.org");
    assertThat(workspace.find("a.org", "sizes")).isPresent();

    workspace.update(Source.of("sub/kites.org", KITES.replace("sizes", "widths")));
    assertThat(workspace.find("a.org", "sizes")).isEmpty();
    assertThat(workspace.export("a.org").html()).contains("id=\"widths\"");
  }

  @Test
  void asksTheHostsResolverFirst() throws IOException {
    HtmlExporter host =
        HtmlExporter.builder()
            .resolver(
                "id",
                it -> it.path().equals("db") ? Resolution.address("/db") : Resolution.notMine())
            .build();
    Workspace workspace =
        supply(
            Workspace.builder().exporter(host), "b.org", KITES, "a.org", "[[id:db]] [[id:kites]]");

    assertThat(links(workspace.export("a.org"))).containsExactly("/db", "b.html");
  }

  @Test
  void listsTheExportedLinksThatLeaveTheSite() throws IOException {
    Workspace workspace = with("#+LINK: t https://e.org/%s\n[[t:a b]] doi:10.1/2 [[./b.org]]");

    assertThat(workspace.externalLinks(workspace.parse(workspace.source("a.org"))))
        .extracting(ExternalLink::address, ExternalLink::abbreviation, ExternalLink::column)
        .containsExactly(
            tuple("https://e.org/a%20b", Optional.of("t"), 1),
            tuple("https://doi.org/10.1/2", Optional.empty(), 11));
    assertThat(workspace.externalLinks(workspace.parse(workspace.source("sub/kites.org"))))
        .isEmpty();
  }

  @Test
  void previewsATextWithoutIndexingIt() {
    Workspace workspace = with("");

    HtmlResult page =
        workspace.exporter().export(workspace.parse(Source.of("sub/new.org", "[[id:kites]]")));

    assertThat(links(page)).containsExactly("kites.html");
    assertThat(page.diagnostics()).extracting(Diagnostic::code).isEmpty();
    assertThat(workspace.names()).containsExactly("a.org", "sub/kites.org");
  }

  @Test
  void refusesANameThatNoLinkCanReach() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with("").update(Source.of("./a.org", "")))
        .withMessageContaining("./a.org");
  }

  @Test
  void makesNewIds() {
    assertThat(UUID.fromString(Workspace.newId()).version()).isEqualTo(4);
    assertThat(Workspace.newId()).isNotEqualTo(Workspace.newId());
  }
}
