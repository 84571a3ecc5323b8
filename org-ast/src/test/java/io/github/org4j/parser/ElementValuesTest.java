package io.github.org4j.parser;

import static io.github.org4j.parser.Parsed.all;
import static io.github.org4j.parser.Parsed.first;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Span;
import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Italic;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.ast.VerseBlock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElementValuesTest {
  @Test
  void headlineHasAllItsParts() {
    Headline headline = first(Headline.class, "** TODO [#A] COMMENT Fly /it/  :beach:@风:");
    assertThat(headline.level()).isEqualTo(2);
    assertThat(headline.todoKeyword()).hasValue("TODO");
    assertThat(headline.priority()).hasValue("A");
    assertThat(headline.commented()).isTrue();
    assertThat(headline.title()).containsExactly(Text.of("Fly "), Italic.of(Text.of("it")));
    assertThat(headline.tags()).containsExactly("beach", "@风");
  }

  @Test
  void lookalikesStayInTheTitle() {
    for (String title : List.of("TODOs", "todo a", "[#AB] a", "COMMENTS", "a:b:", "a :b c:")) {
      Headline plain = Headline.builder().title(Text.of(title)).build();
      assertThat(first(Headline.class, "* " + title)).isEqualTo(plain);
    }
  }

  @Test
  void planningKeepsTheLastOfEachKeyword() {
    Planning planning =
        first(
            Planning.class,
            "* a\nDEADLINE: <2030-01-01> CLOSED: [2030-02-02] DEADLINE: <2030-03-03>");
    assertThat(planning.deadline().flatMap(Timestamp::start))
        .hasValue(LocalDateTime.of(2030, 3, 3, 0, 0));
    assertThat(planning.closed().map(Timestamp::active)).hasValue(false);
    assertThat(planning.scheduled()).isEmpty();
  }

  @Test
  void clockHasItsRangeAndDuration() {
    Clock clock = first(Clock.class, "CLOCK: [2030-05-04 10:00]--[2030-05-05 11:05] => 25:05");
    assertThat(clock.duration()).hasValue(Duration.ofHours(25).plusMinutes(5));
    assertThat(clock.timestamp().flatMap(Timestamp::end))
        .hasValue(LocalDateTime.of(2030, 5, 5, 11, 5));
  }

  @Test
  void propertiesAreTrimmed() {
    assertThat(all(NodeProperty.class, ":PROPERTIES:\n  :a:b:   c d \n:E+:\n:END:"))
        .containsExactly(NodeProperty.of("a:b", "c d"), NodeProperty.of("E+", ""));
  }

  @Test
  void itemHasAllItsParts() {
    List<Item> items = all(Item.class, "+ [@c] [-] a :: b :: c\n10) [@7] [ ] d :: e");
    assertThat(items.get(0))
        .isEqualTo(
            Item.builder()
                .bullet("+")
                .counter(3)
                .checkbox(Item.Checkbox.PARTIAL)
                .tag(Text.of("a :: b"))
                .contents(Paragraph.of(Text.of("c")))
                .build());
    assertThat(items.get(1))
        .isEqualTo(
            Item.builder()
                .bullet("10)")
                .counter(7)
                .checkbox(Item.Checkbox.OFF)
                .contents(Paragraph.of(Text.of("d :: e")))
                .build());
  }

  @Test
  void sourceBlockSeparatesSwitchesFromHeaderArguments() {
    SourceBlock block =
        first(
            SourceBlock.class,
            """
            #+header: :exports code
            #+header: :exports both
            #+begin_src c -n 10 -l "[%s]" -r :exports none :var a=1
            #+end_src
            """);
    assertThat(block.language()).hasValue("c");
    assertThat(block.switches().firstNumber()).hasValue(10);
    assertThat(block.switches().labelFormat()).hasValue("[%s]");
    assertThat(block.switches().removesLabels()).isTrue();
    assertThat(block.parameters()).isEqualTo(":exports none :var a=1");
    assertThat(block.headerArguments().get("exports")).hasValue("both");
  }

  @Test
  void codeLosesCommonIndentationAndProtectingCommas() {
    String lines = "\n  ,* a\n\n    ,,#+b\n  ,c\n\td\n#+end_example";
    assertThat(first(ExampleBlock.class, "#+begin_example" + lines).code())
        .isEqualTo("* a\n\n  ,#+b\n,c\n\td\n");
    assertThat(first(ExampleBlock.class, "#+begin_example -i" + lines).code())
        .isEqualTo("  * a\n\n    ,#+b\n  ,c\n\td\n");
  }

  @Test
  void paragraphLosesAllIndentationAndVerseOnlyTheCommonOne() {
    assertThat(first(Paragraph.class, "  a\n\t b\\\\\n   c  \n").contents())
        .containsExactly(Text.of("a\nb"), LineBreak.builder().build(), Text.of("c"));
    assertThat(first(VerseBlock.class, "#+begin_verse\n   a\n  b\n\n    c\n#+end_verse").contents())
        .containsExactly(Text.of(" a\nb\n\n  c\n"));
  }

  @Test
  void markedLinesLoseTheirMarks() {
    assertThat(first(FixedWidth.class, " : a\n :\n :  b\n").value()).isEqualTo("a\n\n b");
    assertThat(first(Comment.class, "# a\n  # b").value()).isEqualTo("a\nb");
  }

  @Test
  void tableKeepsFormulasAsWritten() {
    Table table = first(Table.class, "|  a |\n|-\n#+TBLFM: $2=$LR2::@0=1\n#+tblfm: $1=2");
    assertThat(table.rows().get(0).cells()).containsExactly(TableCell.of(Text.of("a")));
    assertThat(table.rows().get(1).rule()).isTrue();
    assertThat(table.formulas()).containsExactly("$2=$LR2::@0=1", "$1=2");
  }

  @Test
  void babelCallHasAllItsParts() {
    assertThat(first(BabelCall.class, "#+CALL: double[:a [b]](n=(4)) :results raw"))
        .isEqualTo(
            BabelCall.builder()
                .callee("double")
                .insideHeader(":a [b]")
                .arguments("n=(4)")
                .endHeader(":results raw")
                .build());
  }

  @Test
  void affiliatedKeywordsAreBoundToTheElementBelow() {
    Table table =
        first(
            Table.class,
            """
            #+LABEL: tab:wind
            #+CAPTION[Wind]: Wind at /noon/
            #+caption: by day
            #+ATTR_LaTeX: longtable,align=l|lrl
            #+PLOT: type:2d
            #+RESULTS[abc]: speeds
            | 1 |
            """);
    assertThat(table.name()).hasValue("tab:wind");
    assertThat(table.shortCaption()).containsExactly(Text.of("Wind"));
    assertThat(table.caption())
        .containsExactly(
            Text.of("Wind at "), Italic.of(Text.of("noon")), Text.of(" "), Text.of("by day"));
    assertThat(table.attributes("latex")).containsExactly("longtable,align=l|lrl");
    assertThat(table.plot()).hasValue("type:2d");
    assertThat(table.results()).hasValue("speeds");
  }

  @Test
  void spansIndexTheTextAsItWasGiven() {
    Span span = first(Bold.class, "\uFEFFa\r\n\r\n😀 *b*\r\n").span().orElseThrow();
    assertThat(span.text()).isEqualTo("*b*");
    assertThat(span.line()).isEqualTo(3);
    assertThat(span.column()).isEqualTo(3);
  }
}
