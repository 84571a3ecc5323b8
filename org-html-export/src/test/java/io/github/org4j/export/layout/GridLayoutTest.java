package io.github.org4j.export.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.GridTable;
import io.github.org4j.export.layout.GridLayout.Cell;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridLayoutTest {
  private static Optional<GridLayout> layout(String drawing) {
    return GridLayout.of(GridTable.builder().value(drawing).build());
  }

  @Test
  void cellsSpanRowsAndColumns() {
    String drawing =
        """
        +---+---+---+
        | a     | b |
        +===+===+   |
        | c | d |   |
        +---+---+---+
        """;
    assertThat(layout(drawing).orElseThrow().rows())
        .containsExactly(
            List.of(
                new Cell(1, 2, List.of(" a     ")), new Cell(2, 1, List.of(" b ", "   ", "   "))),
            List.of(new Cell(1, 1, List.of(" c ")), new Cell(1, 1, List.of(" d "))));
  }

  @Test
  void borderCharactersInTheTextStayText() {
    assertThat(layout("+-----+\n| b|c |\n| +-+ |\n+-----+\n").orElseThrow().rows())
        .containsExactly(List.of(new Cell(1, 1, List.of(" b|c ", " +-+ "))));
  }

  @Test
  void wideCharactersTakeTwoColumns() {
    assertThat(layout("+----+-+\n|日本|x|\n+----+-+\n").orElseThrow().rows())
        .containsExactly(List.of(new Cell(1, 1, List.of("日本")), new Cell(1, 1, List.of("x"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "+-+\n",
        "+-+\n+-+\n",
        "+-+\n|a|\n",
        "+---+\n| a|\n+---+\n",
        "+-+-+\n|a|b|\n+-+ +\n"
      })
  void aBrokenDrawingHasNoLayout(String drawing) {
    assertThat(layout(drawing)).isEmpty();
  }
}
