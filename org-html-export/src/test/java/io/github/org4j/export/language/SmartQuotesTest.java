package io.github.org4j.export.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Text;
import io.github.org4j.parser.OrgParser;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmartQuotesTest {
  private static String quoted(String language, String org) {
    Document document = OrgParser.create().parse(org);
    SmartQuotes quotes = new SmartQuotes(language);
    quotes.scan(document);
    return document.descendants(Text.class).stream()
        .map(quotes::text)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "a 'b' c" it's     | “a ‘b’ c” it’s
          'a' and '90s       | ’a’ and ’90s
          "a" "b 'c' d       | “a” "b ’c’ d
          "a 'b 'c' d"       | “a ’b ‘c’ d”
          "a ('b.') 'it's'"  | “a (‘b.’) ‘it’s’”
          "a 'b" "c' d"      | “a ’b” “c’ d”
          "a 'b'-c"          | “a ’b’-c”
          "*a "b" c*"        | “a “b” c”
          """)
  void marksArePairedAsInEmacs(String org, String expected) {
    assertThat(quoted("en", org)).isEqualTo(expected);
  }

  @Test
  void eachLanguageHasItsOwnMarks() {
    String org = "\"a 'b' c's\"";
    assertThat(quoted("de", org)).isEqualTo("„a ‚b‘ c’s“");
    assertThat(quoted("fr", org)).isEqualTo("«\u00A0a “b” c’s\u00A0»");
    assertThat(quoted("ja", org)).isEqualTo(org);
  }

  @Test
  void aQuotationEndsWithItsCell() {
    assertThat(quoted("en", "| \"a | b\" |")).isEqualTo("\"ab\"");
  }
}
