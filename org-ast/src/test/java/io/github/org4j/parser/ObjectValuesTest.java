package io.github.org4j.parser;

import static io.github.org4j.parser.Parsed.first;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Source;
import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.InlineCall;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.Interval;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.LinkTarget;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[*A \\[b\\]]]          | fuzzy     | *A [b]          |
          [[#a]]                  | custom-id | a               |
          [[(a)]]                 | coderef   | a               |
          [[./a.org::*B]]         | file      | ./a.org         | *B
          [[file:///a/b]]         | file      | /a/b            |
          [[nope:a]]              | fuzzy     | nope:a          |
          [[id:a::b]]             | id        | a::b            |
          <https://example.org/a> | https     | //example.org/a |
          file+sys:a.txt::3       | file      | a.txt           | 3
          """)
  void linkHasTypePathAndSearchOption(String org, String type, String path, String search) {
    LinkTarget target = first(Link.class, org).target();
    assertThat(target.type()).isEqualTo(type);
    assertThat(target.path()).isEqualTo(path);
    assertThat(target.searchOption().orElse(null)).isEqualTo(search);
  }

  @Test
  void aLineEndInALinkIsASpaceInBracketsAndNothingInAngles() {
    assertThat(first(Link.class, "[[a \n  b]]").path()).isEqualTo("a b");
    assertThat(first(Link.class, "<id:a \n  b>").path()).isEqualTo("ab");
  }

  @Test
  void timestampHasTimesRepeaterAndDelay() {
    Timestamp stamp = first(Timestamp.class, "<2030-05-04 Sat 9:05-12:00 --2d .+1w/3m>");
    assertThat(stamp.start()).hasValue(LocalDateTime.of(2030, 5, 4, 9, 5));
    assertThat(stamp.end()).hasValue(LocalDateTime.of(2030, 5, 4, 12, 0));
    assertThat(stamp.timeRange()).isTrue();
    assertThat(stamp.delay()).hasValue(Interval.of("--", 2, ChronoUnit.DAYS));
    assertThat(stamp.repeater())
        .hasValue(Interval.of(".+", 1, ChronoUnit.WEEKS).withDeadline(3, ChronoUnit.MONTHS));
  }

  @Test
  void impossibleDatesRunOver() {
    assertThat(first(Timestamp.class, "[2030-02-30 周六 24:00]").start())
        .hasValue(LocalDateTime.of(2030, 3, 3, 0, 0));
  }

  @Test
  void diaryTimestampKeepsItsExpression() {
    assertThat(first(Timestamp.class, "<%%(f 1) 12:00>").diary()).hasValue("(f 1) 12:00");
  }

  @Test
  void macroArgumentsAreSplitAndUnescaped() {
    Macro macro = first(Macro.class, "{{{Greet( a\\,b,c\\\\,  d\n e,)}}}");
    assertThat(macro.name()).isEqualTo("greet");
    assertThat(macro.arguments()).containsExactly("a,b", "c\\", " d e", "");
  }

  @Test
  void citationHasStyleAffixesAndKeys() {
    Citation citation = first(Citation.class, "[cite/t/b: see;also @a p. 7;@b;etc. ]");
    assertThat(citation.style()).hasValue("t/b");
    assertThat(citation.prefix()).containsExactly(Text.of("see"));
    assertThat(citation.suffix()).containsExactly(Text.of("etc."));
    assertThat(citation.references())
        .containsExactly(
            CitationReference.builder()
                .prefix(List.of(Text.of("also ")))
                .key("a")
                .suffix(List.of(Text.of(" p. 7")))
                .build(),
            CitationReference.builder().key("b").build());
  }

  @Test
  void inlineBabelHasItsParts() {
    assertThat(first(InlineSource.class, "src_sh[:exports\n code]{ls {a}}"))
        .isEqualTo(
            InlineSource.builder()
                .language("sh")
                .parameters(":exports code")
                .code("ls {a}")
                .build());
    assertThat(first(InlineCall.class, "call_f[:a](n=4)[:b]"))
        .isEqualTo(
            InlineCall.builder()
                .callee("f")
                .insideHeader(":a")
                .arguments("n=4")
                .endHeader(":b")
                .build());
  }

  @Test
  void inlinesAreReadWithoutElements() {
    assertThat(OrgParser.create().parseInlines(Source.of("", "- *a* ")))
        .containsExactly(Text.of("- "), Bold.of(Text.of("a")), Text.of(" "));
  }
}
