package io.github.org4j.export.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.parser.OrgParser;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the expander made of a page, for assertions. */
record Expansion(Document document, List<Diagnostic> diagnostics) {
  static final Clock CLOCK = Clock.fixed(Instant.parse("2031-02-03T16:05:06Z"), ZoneOffset.UTC);

  static Expansion of(String page) {
    return of(page, Map.of());
  }

  static Expansion of(String page, Map<String, String> files) {
    return of(page, files, Limits.defaults());
  }

  static Expansion of(String page, Map<String, String> files, Limits limits) {
    FileSource source = FileSource.of(files);
    Document parsed = OrgParser.builder().files(source).build().parse(Source.of("page.org", page));
    return of(parsed, new Expander(source, limits, Map.of(), CLOCK));
  }

  static Expansion of(Document parsed, Expander expander) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    return new Expansion(expander.expand(parsed, diagnostics::add), diagnostics);
  }

  /** Asserts that the result is the tree of some other text, and that nothing went wrong. */
  void readsAs(String expected) {
    assertThat(document).isEqualTo(OrgParser.create().parse(expected));
    assertThat(diagnostics).isEmpty();
  }

  List<String> paragraphs() {
    return document.descendants(Paragraph.class).stream()
        .map(it -> it.contents().stream().map(Inline::plainText).collect(Collectors.joining()))
        .toList();
  }

  List<String> code() {
    return document.descendants(SourceBlock.class).stream().map(SourceBlock::code).toList();
  }

  /** Each diagnostic as {@code file:line code}. */
  List<String> trouble() {
    return diagnostics.stream().map(it -> it.file() + ":" + it.line() + " " + it.code()).toList();
  }
}
