package io.github.org4j.html;

import static io.github.org4j.html.Exports.codes;
import static io.github.org4j.html.Exports.dom;
import static io.github.org4j.html.Exports.export;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootnotesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a[fn:1]\n\n[fn:1] first\n\n[fn:1] last",
        "* Footnotes\n[fn:1] first\n* A\na[fn:1]\n\n[fn:1] last",
        "a[fn:1: first] b[fn:1]\n\n[fn:1] last",
        "a[fn:1: first] b[fn:1: last] c[fn:1]",
        "[fn:1] first\n\n\na[fn:1] b[fn:1: last]"
      })
  void theLastDefinitionOfALabelCountsAndTheLostOneIsReported(String org) {
    HtmlResult result = export(org);

    assertThat(dom(result).select("div.footpara").eachText()).containsExactly("last");
    assertThat(codes(result)).containsExactly("duplicate-footnote");
    assertThat(org.lines().toList().get(result.diagnostics().get(0).line() - 1)).contains("first");
  }

  @Test
  void aDefinitionMayBeRepeatedWordForWord() {
    HtmlResult result = export("a[fn:1: same] b[fn:1: same]");

    assertThat(dom(result).select("div.footpara").eachText()).containsExactly("same");
    assertThat(codes(result)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"* B :noexport:", "* COMMENT B", "* B :ARCHIVE:"})
  void aLaterDefinitionThatIsNotForExportDoesNotCount(String headline) {
    HtmlResult result = export("a[fn:1: shown]\n" + headline + "\n[fn:1] secret");

    assertThat(dom(result).select("div.footpara").eachText()).containsExactly("shown");
    assertThat(codes(result)).isEmpty();
  }
}
