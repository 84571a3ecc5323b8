package io.github.org4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineIndexTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsStayRightAsTheIndexGrows(String lineEnd) {
    String line = "a𝄞" + lineEnd;
    Source source = Source.of("", line.repeat(3_000) + "𝄞".repeat(2_000));

    for (int i = 0; i < 3_000; i++) {
      int end = i * line.length() + 3;
      assertThat(source.span(end, end)).hasToString((i + 1) + ":3");
    }
    int length = source.text().length();
    assertThat(source.span(length, length)).hasToString("3001:2001");
  }
}
