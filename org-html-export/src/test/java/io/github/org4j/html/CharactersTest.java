package io.github.org4j.html;

import static io.github.org4j.html.Exports.html;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CharactersTest {
  @ParameterizedTest
  @ValueSource(chars = {0x1B, 0x7F, 0x9B, 0xFDD0, 0xFFFE, 0xFFFF})
  void whatHtmlCannotHoldIsReplacedAndTheRestOfThePageStays(char c) {
    assertThat(html("a &" + c + " b")).isEqualTo("<p>a &amp;\uFFFD b</p>");
    assertThat(html("#+HTML: <b title='" + c + "'>&amp;" + c + "a</b>\nthe end"))
        .isEqualTo("<b title=\"\uFFFD\">&amp;\uFFFDa</b><p>the end</p>");
  }

  @Test
  void aCellThatShowsNothingHoldsASpace() {
    assertThat(html("| @@latex:a@@ |")).contains("<td class=\"org-left\">&#xa0;</td>");
  }
}
