package io.github.org4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckTest extends CommandLineFixture {
  @Test
  void reportsWhatExportReportsAndWritesNothing() throws IOException {
    save("notes/a.org", "[[id:gone]] [[./gone.txt]] [[./fake.png]] [[tsfile:gone.jpg]]");
    save("notes/fake.png", "no picture");
    List<String> before = filesIn(".");

    Run check = org4j("check notes -o site --image-cache cache");
    assertThat(filesIn(".")).isEqualTo(before);
    Run export = org4j("export notes -o site");

    assertThat(check.err().lines().limit(4))
        .allMatch(line -> line.startsWith("notes/"))
        .containsExactlyElementsOf(export.err().lines().limit(4).toList());
    assertThat(check.status()).isEqualTo(export.status()).isEqualTo(1);
  }

  @Test
  void failsOnBrokenLinksAndRepeatedAbbreviationsOnRequest() throws IOException {
    save("notes/a.org", "#+LINK: x https://e.org/\n[[nowhere]]");
    save("notes/b.org", "#+LINK: x https://e.org/");

    assertThat(org4j("check notes --shared-links").err())
        .endsWith("Checked 2 documents, 2 warnings.\n");
    assertThat(org4j("check notes --shared-links").status()).isZero();
    assertThat(org4j("check notes --shared-links --strict-links").status()).isEqualTo(1);
    assertThat(org4j("check notes --broken-links fail").status()).isEqualTo(1);
  }

  @Test
  void listsExternalAddressesWithTheirPlaces() throws IOException {
    save("notes/a.org", "#+LINK: bug https://e.org/%s\n[[bug:7]] and mailto:me@e.org [[./a.org]]");

    assertThat(org4j("check notes --list-links").out())
        .isEqualTo("https://e.org/7\tnotes/a.org:2:1\tbug\nmailto:me@e.org\tnotes/a.org:2:15\n");
  }

  @Test
  void writesJsonForTools() throws IOException {
    save("a.org", "[[id:<\u0007>]] https://e.org");

    assertThat(org4j("check a.org --format json --list-links"))
        .isEqualTo(
            new Run(
                0,
                """
                {
                  "version": 1,
                  "documents": 1,
                  "errors": 0,
                  "warnings": 1,
                  "diagnostics": [
                    {"file": "a.org", "line": 1, "column": 1, "severity": "warning", \
                "code": "broken-link", "message": "no entry has the ID \\"\\u003C\\u0007>\\""}
                  ],
                  "links": [
                    {"file": "a.org", "line": 1, "column": 12, "address": "https://e.org"}
                  ]
                }
                """,
                ""));
  }
}
