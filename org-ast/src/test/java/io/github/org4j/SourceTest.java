package io.github.org4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  @ParameterizedTest
  @CsvSource({"a,1:1", "b,2:1", "c,3:1", "d,4:1", "e,4:4", "f,6:2"})
  void countsEveryKindOfLineEndAndWholeCodePoints(char letter, String place) {
    String text = "a\nb\r\nc\rd😀😀e\n\n😀f";
    int index = text.indexOf(letter);

    assertThat(Source.of("", text).span(index, index)).hasToString(place);
  }

  @Test
  void theEndOfTheTextHasAPlace() {
    assertThat(Source.of("a.org", "x\n").span(2, 2)).hasToString("a.org:2:1");
    assertThat(Source.of("a.org", "").span(0, 0)).hasToString("a.org:1:1");
  }

  @Test
  void aDiagnosticAboutDerivedTextNamesWhereItWasWritten() {
    Source written = Source.of("part.org", "one\ntwo");
    Source included = Source.derived("main.org", "two", i -> written.span(i + 4, i + 4));
    Source expanded = Source.derived("main.org", "wo", i -> included.span(i + 1, i + 1));

    assertThat(Diagnostic.warning("code", expanded.span(1, 2), "trouble"))
        .hasToString("part.org:2:3: warning: trouble [code]");
  }

  @Test
  void aDiagnosticCannotSteerATerminal() {
    String reverse = Character.toString(0x202E);
    Span place = Source.of("a\nb.org", "").span(0, 0);

    assertThat(Diagnostic.error("code", place, "\033[2J\u009B\r" + reverse + "é"))
        .hasToString("a\\u000Ab.org:1:1: error: \\u001B[2J\\u009B\\u000D\\u202Eé [code]");
  }

  @Test
  void limitsMustBePositive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Limits.builder().htmlNodes(0).build())
        .withMessageContaining("htmlNodes=0");
  }

  @Test
  void settingOneLimitKeepsTheOthers() {
    Limits limits = Limits.builder().nestingDepth(3).build();

    assertThat(limits.nestingDepth()).isEqualTo(3);
    assertThat(limits.inputSize()).isEqualTo(64 * 1024 * 1024);
  }
}
