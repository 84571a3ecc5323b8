package io.github.org4j.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.FileSource;
import io.github.org4j.Source;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Syntax;
import io.github.org4j.link.BrokenLinks;
import io.github.org4j.parser.OrgParser;
import io.github.org4j.safety.PageRules;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/**
 * Each {@code .org} file below {@code golden/} exports to the {@code .html} file beside it. Those
 * agree with Org 9.8.9, apart from the rules for attributes. {@code -Dgolden.update} rewrites them.
 */
class GoldenTest {
  private static final Path GOLDEN = Path.of("src/test/resources/io/github/org4j/html/golden");

  static List<Path> documents() throws IOException {
    try (Stream<Path> files = Files.walk(GOLDEN, 2)) {
      return files.filter(file -> file.toString().endsWith(".org")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("documents")
  void exportsToTheFileBesideIt(Path file) throws IOException {
    String html = export(file, Exports.trusted());
    Path expected = Path.of(file.toString().replaceFirst("org$", "html"));
    if (System.getProperty("golden.update") != null) {
      Files.writeString(expected, html);
    }

    assertThat(html).isEqualTo(Files.readString(expected));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void theWholePageIsValid(Path file) throws IOException, SAXException {
    String page = export(file, HtmlExporter.builder().wholePage(true).styleSheet(""));
    // The validator knows only today's HTML. An XHTML page must at least be well formed.
    if (page.startsWith("<?xml")) {
      assertThat(page).contains("-//W3C//DTD XHTML");
      PageRules.check(page.substring(page.indexOf("<body>") + 6, page.indexOf("</body>")));
    } else {
      assertThat(complaintsAbout(page)).isEmpty();
    }
  }

  @Test
  void theValidatorNoticesAMisplacedAttribute() throws IOException, SAXException {
    assertThat(complaintsAbout("<!DOCTYPE html><html lang=en><title>a</title><p width=10>"))
        .singleElement()
        .asString()
        .contains("width");
  }

  private static List<String> complaintsAbout(String page) throws IOException, SAXException {
    EmbeddedValidator validator = new EmbeddedValidator();
    validator.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
    validator.setNoLangDetect(true);
    String report =
        validator.validate(new ByteArrayInputStream(page.getBytes(StandardCharsets.UTF_8)));
    return report.lines().filter(line -> line.contains("error:")).toList();
  }

  private static String export(Path file, HtmlExporter.Builder exporter) throws IOException {
    Path folder = file.getParent();
    FileSource files = FileSource.folder(folder);
    Dialect dialect = folder.endsWith("legacy") ? Dialect.LEGACY : Dialect.CURRENT;
    OrgParser parser =
        OrgParser.builder().syntax(Syntax.builder().dialect(dialect).build()).files(files).build();
    Source source = Source.decode(file.getFileName().toString(), Files.readAllBytes(file));
    return exporter
        .files(files)
        .brokenLinks(BrokenLinks.MARK)
        .build()
        .export(parser.parse(source))
        .html();
  }
}
