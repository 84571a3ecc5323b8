package io.github.org4j.export.layout;

import static io.github.org4j.export.layout.Alignment.CENTER;
import static io.github.org4j.export.layout.Alignment.LEFT;
import static io.github.org4j.export.layout.Alignment.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Table;
import io.github.org4j.parser.OrgParser;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutTest {
  private static TableLayout layout(String org) {
    return TableLayout.of(OrgParser.create().parse(org).descendants(Table.class).get(0));
  }

  private static List<Alignment> alignments(String org) {
    TableLayout layout = layout(org);
    return IntStream.range(0, layout.columns()).mapToObj(layout::alignment).toList();
  }

  private static String shown(String org) {
    TableLayout layout = layout(org);
    return layout.groups().stream()
        .map(
            group ->
                group.stream()
                    .map(row -> layout.cells(row).stream().map(TableLayout::textOf).toList())
                    .toList())
        .toList()
        .toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "-1.5",
        "1e5",
        "10%",
        "1:30",
        "0x1F",
        "16#ff",
        "NaN",
        "-inf",
        "1(2)",
        ".5",
        "2020-01-01",
        "1.2.3",
        "5d"
      })
  void aNumberStandsRight(String cell) {
    assertThat(alignments("| " + cell + " |")).containsExactly(RIGHT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,000", "<5", "1/2", "(1)", "$5", "1--2", "1 2", "2^3", "*1*", "=1=", "e5", "-", "0XFG",
        "1...", "５"
      })
  void otherTextStandsLeft(String cell) {
    assertThat(alignments("| " + cell + " |")).containsExactly(LEFT);
  }

  @Test
  void halfOfTheCellsDecideAndEmptyOnesFollowTheCellAbove() {
    assertThat(alignments("| 1 | 1 | | 1 |\n| a | | | a |\n| a | | | |\n| 1 | a | 1 | a |"))
        .containsExactly(RIGHT, RIGHT, LEFT, LEFT);
  }

  @Test
  void missingCellsCountAsEmptyAndAreNotAdded() {
    String table = "| a | 1 |\n| a |\n| a |\n| a | a |";
    assertThat(alignments(table)).containsExactly(LEFT, RIGHT);
    assertThat(shown(table)).isEqualTo("[[[a, 1], [a], [a], [a, a]]]");
    assertThat(layout(table).paddedCells()).isEqualTo(8);
  }

  @Test
  void theLastCookieInARowOfCookiesWins() {
    String table = "| <r> | <c5> | <10> |\n| a | a | 1 |\n| <l> | | |\n| <r> | x | <c> |";
    assertThat(alignments(table)).containsExactly(LEFT, CENTER, RIGHT);
    assertThat(shown(table)).isEqualTo("[[[a, a, 1], [<r>, x, <c>]]]");
  }

  @Test
  void aColumnOfMarksGoesWithTheRowsThatNameFields() {
    assertThat(shown("| ! | n |\n| # | a |\n|   | b |\n| $ | max=5 |")).isEqualTo("[[[a], [b]]]");
    assertThat(shown("| ! | a |\n| x | b |\n| / | c |")).isEqualTo("[[[!, a], [x, b]]]");
  }

  @Test
  void aHeaderNeedsRowsBelowIt() {
    assertThat(layout("|-|\n| a |\n|-|").hasHeader()).isFalse();
    assertThat(layout("| <l> |\n|-|\n| a |").hasHeader()).isFalse();
    assertThat(layout("| a |\n|-|\n|-|\n| b |").hasHeader()).isTrue();
    assertThat(layout("|-|").groups()).isEmpty();
  }

  @Test
  void bracketsGroupColumns() {
    TableLayout layout = layout("| / | < | > | <> | | |\n| | a | b | c | d | e |");
    assertThat(IntStream.range(0, 5).filter(layout::startsColumnGroup)).containsExactly(0, 2, 3);
    assertThat(IntStream.range(0, 5).filter(layout::endsColumnGroup)).containsExactly(1, 2, 4);
  }

  @Test
  void oneWideRowAmongManyShortOnesIsNotPadded() {
    TableLayout layout = layout("|" + "1|".repeat(50_000) + "\n" + "|a|\n".repeat(49_999));
    assertThat(layout.paddedCells()).isEqualTo(2_500_000_000L);
    assertThat(layout.alignment(49_999)).isEqualTo(RIGHT);
  }
}
