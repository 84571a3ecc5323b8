package io.github.org4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Diagnostic;
import io.github.org4j.Source;
import io.github.org4j.parser.OrgParser;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds whatever the text. The rules are those that the fuzzers check. */
class AnyDocumentTest {
  @Provide
  Arbitrary<String> documents() {
    Arbitrary<String> words =
        Arbitraries.of(Vocabulary.WORDS).list().ofMaxSize(8).map(all -> String.join("", all));
    Arbitrary<String> line =
        Combinators.combine(Arbitraries.of(Vocabulary.LINES), words).as((a, b) -> a + b + "\n");
    Arbitrary<String> block =
        Combinators.combine(Arbitraries.of(Vocabulary.BRACKETS), joined(line, 4))
            .as((brackets, inside) -> brackets.replace("…", "\n" + inside) + "\n");
    return joined(Arbitraries.oneOf(line, line, words.map(text -> text + "\n"), block), 12);
  }

  private static Arbitrary<String> joined(Arbitrary<String> part, int most) {
    return part.list().ofMaxSize(most).map(all -> String.join("", all));
  }

  @Property(seed = "1", tries = 300)
  void anyStringParsesAndExports(@ForAll String text) {
    ParserFuzzer.check(Source.of("", text));
    ExporterFuzzer.check(OrgParser.create().parse(text));
  }

  @Property(seed = "2", tries = 300)
  void anyBytesDecodeAndParse(@ForAll byte[] bytes) {
    ParserFuzzer.fuzzerTestOneInput(bytes);
  }

  @Property(seed = "3", tries = 1000)
  void spansNestAndStayInOrder(@ForAll("documents") String text) {
    ParserFuzzer.check(Source.of("page.org", text));
  }

  @Property(seed = "4", tries = 500)
  void thePageIsHarmlessAndBalancedAndItsIdsAreUnique(@ForAll("documents") String text) {
    for (OrgParser parser : ParserFuzzer.PARSERS) {
      ExporterFuzzer.check(parser.parse(text));
    }
  }

  @Property(seed = "5", tries = 300)
  void lineEndsDoNotChangeThePage(@ForAll("documents") String written) {
    String text = written.replace("\r", "");
    String page = Pages.export(text).html();

    assertThat(Pages.export(text.replace("\n", "\r\n")).html()).isEqualTo(page);
    assertThat(Pages.export(text.replace("\n", "\r")).html()).isEqualTo(page);
  }

  @Property(seed = "6", tries = 300)
  void eachDiagnosticIsOnePrintableLine(@ForAll("documents") String text) {
    for (Diagnostic diagnostic : Pages.export(text).diagnostics()) {
      assertThat(diagnostic.toString()).doesNotContainPattern("\\p{Cc}");
    }
  }
}
