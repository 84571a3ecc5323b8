package io.github.org4j.safety;

import static io.github.org4j.safety.Pages.codes;
import static io.github.org4j.safety.Pages.export;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.ast.Node;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final int SMALL_STACK = 512 * 1024;

  @Test
  void tooMuchOutputIsRefusedAndNothingIsAppended() {
    HtmlExporter exporter =
        HtmlExporter.builder().limits(Limits.builder().outputSize(100).build()).build();
    StringBuilder out = new StringBuilder();

    assertThatThrownBy(() -> exporter.export(OrgParser.create().parse("<".repeat(50)), out))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("outputSize");
    assertThat(out).isEmpty();
  }

  @Test
  void paddedCellsCountAndTheRestIsExported() {
    HtmlResult result = export("|a".repeat(3_000) + "\n" + "|b\n".repeat(3_000) + "\nthe end");

    assertThat(result.diagnostics()).singleElement().asString().contains("1:1", "tableCells");
    assertThat(result.html()).contains("the end").doesNotContain("<td");
  }

  @Test
  void diagnosticsEndAtTheirLimit() {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder().limits(Limits.builder().diagnostics(2).build());

    assertThat(codes(export(exporter, "[[a]] ".repeat(9))))
        .containsExactly("broken-link", "broken-link", "too-many-diagnostics");
  }

  @Test
  void theDeepestOfEverythingAtOnceFitsASmallStack() throws Exception {
    StringBuilder org = new StringBuilder();
    for (int level = 1; level <= 200; level++) {
      org.append("*".repeat(level)).append(" a\n");
    }
    for (int level = 0; level < 200; level++) {
      org.append(" ".repeat(level))
          .append("- ")
          .append("a_{".repeat(200))
          .append("{{{n}}} @@html:<b>@@ deep")
          .append("}".repeat(200))
          .append('\n');
    }
    FutureTask<HtmlResult> task =
        new FutureTask<>(
            () ->
                export(
                    HtmlExporter.builder().renderer(Node.class, node -> node.renderDefault()),
                    org.toString()));
    new Thread(null, task, "small stack", SMALL_STACK).start();

    assertThat(codes(task.get())).contains("nesting-too-deep");
    assertThat(task.get().html().split("deep", -1)).hasSize(201);
  }

  @Test
  void repeatingATitleCountsAsOutputEvenIfItShowsNothing() {
    String org =
        "#+OPTIONS: num:nil\n* "
            + "@@b:c@@".repeat(500)
            + "\n:PROPERTIES:\n:CUSTOM_ID: b\n:END:\n"
            + "[[#b]]".repeat(500);
    HtmlExporter.Builder exporter =
        HtmlExporter.builder().limits(Limits.builder().outputSize(100_000).build());
    assertThatThrownBy(() -> export(exporter, org)).hasMessageContaining("outputSize");
  }
}
