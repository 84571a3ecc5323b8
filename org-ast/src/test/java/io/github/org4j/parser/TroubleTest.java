package io.github.org4j.parser;

import static io.github.org4j.parser.Parsed.trouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Text;
import org.junit.jupiter.api.Test;

/** Malformed documents, and documents past a limit. */
class TroubleTest {
  @Test
  void anUnclosedBlockIsTextWithAWarning() {
    Document document = OrgParser.create().parse("a\n  #+BEGIN_SRC c\n* b\n#+END_SRC");
    assertThat(trouble(document)).containsExactly("2:3 unclosed-block");
    assertThat(document.diagnostics().get(0).message()).contains("#+BEGIN_SRC", "#+END_SRC");
    assertThat(document.descendants(SourceBlock.class)).isEmpty();
  }

  @Test
  void anUnclosedDrawerIsReportedButAnEmojiCodeIsNot() {
    assertThat(trouble(OrgParser.create().parse(":LOGBOOK:\n\n:smile:\n\n#+BEGIN: table")))
        .containsExactly("1:1 unclosed-drawer", "5:1 unclosed-block");
  }

  @Test
  void tooLongATextIsRefused() {
    assertThatThrownBy(() -> parse(Limits.builder().inputSize(3), "four"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("inputSize (3)");
  }

  @Test
  void tooDeepElementsBecomeText() {
    Document document = parse(Limits.builder().nestingDepth(1), "- a\n - b\n  - c");
    assertThat(trouble(document)).containsExactly("2:4 nesting-too-deep");
    assertThat(document.descendants(Text.class)).containsExactly(Text.of("a"), Text.of("b\n- c"));
  }

  @Test
  void tooDeepObjectsBecomeText() {
    Document document = parse(Limits.builder().nestingDepth(1), "*/+a+/*");
    assertThat(trouble(document)).containsExactly("1:3 nesting-too-deep");
    assertThat(document.descendants(Text.class)).containsExactly(Text.of("+a+"));
  }

  @Test
  void tooDeepHeadlinesBecomeSiblings() {
    Document document = parse(Limits.builder().nestingDepth(2), "* a\n** b\n*** c");
    assertThat(trouble(document)).containsExactly("3:1 nesting-too-deep");
    assertThat(document.headlines().get(0).subheadlines())
        .extracting(Headline::level)
        .containsExactly(2, 3);
  }

  @Test
  void abbreviationsStopExpandingAtTheLimit() {
    Document document =
        parse(Limits.builder().expansionSize(10), "#+LINK: a https://a/\n[[a]] [[a]] [[a]]");
    assertThat(trouble(document)).containsExactly("2:9 expansion-limit");
    assertThat(document.descendants(Link.class))
        .extracting(Link::type)
        .containsExactly("https", "https", "fuzzy");
  }

  @Test
  void theLastDiagnosticSaysThatThereWereMore() {
    assertThat(trouble(parse(Limits.builder().diagnostics(2), "#+begin_a\n".repeat(9))))
        .containsExactly("1:1 unclosed-block", "2:1 unclosed-block", "3:1 too-many-diagnostics");
  }

  @Test
  void anOverlongRadioTargetLinksNothing() {
    String words = "a".repeat(RadioMatcher.LONGEST_TARGET + 1);
    Document document = OrgParser.create().parse("<<<" + words + ">>> " + words);
    assertThat(trouble(document)).containsExactly("1:1 radio-target-too-long");
    assertThat(document.descendants(Link.class)).isEmpty();
  }

  private static Document parse(Limits.Builder limits, String org) {
    return OrgParser.builder().limits(limits.build()).build().parse(org);
  }
}
