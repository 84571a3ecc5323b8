package io.github.org4j.benchmarks.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each shape finishes with the right page, on a small stack. Their cost is the benchmark's job. */
class ShapesTest {
  private static final int REPETITIONS = 3_000;
  private static final int SMALL_STACK = 512 * 1024;

  static List<Shape> shapes() {
    return Shapes.groups().values().stream().flatMap(List::stream).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void nothingIsLost(Shape shape) throws Exception {
    FutureTask<String> page =
        new FutureTask<>(() -> Shape.export(shape.text().apply(REPETITIONS)).html());
    new Thread(null, page, "small stack", SMALL_STACK).start();

    assertThat(page.get().split(Pattern.quote(shape.mark()), -1).length - 1)
        .as(shape.name())
        .isEqualTo(REPETITIONS);
  }
}
