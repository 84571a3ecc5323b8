package io.github.org4j.workspace;

import static io.github.org4j.workspace.Notes.links;
import static io.github.org4j.workspace.Notes.supply;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.Severity;
import io.github.org4j.Source;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AbbreviationsTest {
  private static final String ONE = "#+LINK: bug https://one.example/%s\n";
  private static final String TWO = "#+LINK: bug https://two.example/%s\n";

  private static Workspace.Builder shared() {
    return Workspace.builder().sharedLinks(true);
  }

  private static Workspace.Builder withMaster() {
    return Workspace.builder().links(Source.of("links.org", ONE));
  }

  @Test
  void eachFileStandsAloneByDefault() throws IOException {
    Workspace workspace =
        supply(Workspace.builder(), "a.org", ONE, "b.org", TWO, "c.org", "[[bug:1]]");

    assertThat(workspace.diagnostics()).isEmpty();
    assertThat(links(workspace.export("c.org"))).isEmpty();
  }

  @Test
  void aMasterFileHoldsForAll() throws IOException {
    assertThat(links(supply(withMaster(), "c.org", "[[bug:1]]").export("c.org")))
        .containsExactly("https://one.example/1");
  }

  @Test
  void aMasterFileAloneSharesNothingElse() {
    Workspace workspace =
        supply(withMaster(), "a.org", "#+LINK: x /a/", "b.org", "#+LINK: x /b/", "c.org", TWO);

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .startsWith("c.org:1:1: error:")
        .contains("links.org:1:1");
  }

  @Test
  void aClashIsAnErrorThatNamesBothPlaces() throws IOException {
    Workspace workspace = supply(shared(), "b.org", "\n" + TWO + "[[bug:1]]", "a.org", ONE);

    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("error", "b.org:2:1", "two.example", "a.org:1:1", "one.example")
        .endsWith("[abbreviation-clash]");
    assertThat(links(workspace.export("b.org"))).containsExactly("https://two.example/1");
  }

  @Test
  void aRepetitionIsAWarningUnlessStrict() {
    assertThat(supply(shared(), "a.org", ONE, "b.org", ONE).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.WARNING);
    assertThat(supply(shared().strictLinks(true), "a.org", ONE, "b.org", ONE).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.ERROR);
  }

  @Test
  void aCommonSetupFileIsNoRepetition() {
    Workspace.Builder builder = shared().files(FileSource.of(Map.of("links.setup", ONE)));
    String uses = "#+SETUPFILE: links.setup";

    assertThat(supply(builder, "a.org", uses, "b.org", uses).diagnostics()).isEmpty();
  }

  @Test
  void aChangedDefinitionReachesPagesAndBacklinks() throws IOException {
    Workspace workspace = supply(shared(), "a.org", "[[note:b]]", "b.org", "");

    workspace.update(Source.of("links.org", "#+LINK: note file:%s.org"));
    assertThat(links(workspace.export("a.org"))).containsExactly("b.html");
    assertThat(workspace.backlinks("b.org")).hasSize(1);

    workspace.remove("links.org");
    assertThat(links(workspace.export("a.org"))).isEmpty();
    assertThat(workspace.backlinks("b.org")).isEmpty();
  }
}
