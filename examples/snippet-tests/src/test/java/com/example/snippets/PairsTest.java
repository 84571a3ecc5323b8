package com.example.snippets;

import static com.example.snippets.HtmlAssert.assertThatHtml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.org4j.Source;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** To add a test, put an .org file and its .html into src/test/resources/pairs. */
class PairsTest {
  @TestFactory
  Stream<DynamicTest> eachOrgFileGivesTheHtmlBesideIt() throws IOException, URISyntaxException {
    Path folder = Path.of(PairsTest.class.getResource("/pairs").toURI());
    List<Path> sources;
    try (Stream<Path> files = Files.list(folder)) {
      sources = files.filter(file -> file.toString().endsWith(".org")).sorted().toList();
    }
    assertThat(sources).isNotEmpty();
    return sources.stream().map(org -> dynamicTest(org.getFileName().toString(), () -> check(org)));
  }

  private static void check(Path org) throws IOException {
    String name = org.getFileName().toString();
    Source source = Source.decode(name, Files.readAllBytes(org));
    String expected = Files.readString(org.resolveSibling(name.replaceFirst("org$", "html")));

    HtmlResult result = HtmlExporter.create().export(OrgParser.create().parse(source));

    assertThat(result.diagnostics()).isEmpty();
    assertThatHtml(result.html()).as(name).hasSameDomAs(expected);
  }
}
