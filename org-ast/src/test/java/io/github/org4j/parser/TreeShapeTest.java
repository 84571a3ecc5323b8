package io.github.org4j.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the kinds, nesting and spans of nodes against trees recorded from Emacs. */
class TreeShapeTest {
  static Stream<Arguments> recordings() throws IOException {
    return Stream.concat(pairs("elements.txt"), pairs("objects.txt"));
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void agreesWithEmacs(String org, String tree) {
    assertThat(sketch(org + "\n")).isEqualTo(tree);
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void isTheSameHoweverTheFileWasSaved(String org, String tree) {
    assertThat(sketch(org)).as("no final line end").isEqualTo(tree);
    assertThat(sketch("\uFEFF" + org.replace("\n", "\r\n") + "\r\n")).as("CRLF").isEqualTo(tree);
    assertThat(sketch(org.replace('\n', '\r'))).as("CR").isEqualTo(tree);
  }

  private static Stream<Arguments> pairs(String resource) throws IOException {
    try (InputStream in = TreeShapeTest.class.getResourceAsStream(resource)) {
      List<String> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isEmpty() && !line.startsWith("//"))
              .toList();
      return IntStream.range(0, lines.size() / 2)
          .mapToObj(
              i ->
                  Arguments.of(
                      lines.get(2 * i).replace('⏎', '\n').replace('⇥', '\t'),
                      lines.get(2 * i + 1)));
    }
  }

  private static String sketch(String org) {
    return sketch(OrgParser.create().parse(org));
  }

  private static String sketch(Node node) {
    String children =
        node.children().stream()
            .filter(child -> !(child instanceof Text || child instanceof Affiliated))
            .map(TreeShapeTest::sketch)
            .collect(joining(" "));
    if (node instanceof Document || node instanceof Section) {
      return children;
    }
    String type = node.getClass().getSuperclass().getSimpleName();
    if (children.isEmpty() || node instanceof Planning || node instanceof Clock) {
      String source = node.span().orElseThrow().text().trim();
      return type + "«" + source.replaceAll("\r\n?|\n", "⏎").replace('\t', '⇥') + "»";
    }
    return type + "(" + children + ")";
  }
}
