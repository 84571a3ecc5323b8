package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.documentOf;
import static io.github.org4j.edit.Trees.last;
import static io.github.org4j.edit.Trees.paragraphOf;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.Text;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long and deep documents, on a small stack. */
class SizeTest {
  private static final int STACK = 512 * 1024;
  private static final int MANY = 20_000;

  private static <T> T onSmallStack(Callable<T> work)
      throws ExecutionException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small stack", STACK).start();
    return task.get();
  }

  private static String numbered(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  private static Document nested(int depth, Element innermost) {
    Element element = innermost;
    for (int i = 0; i < depth; i++) {
      element = SpecialBlock.builder().blockName("level" + i).contents(element).build();
    }
    return documentOf(element);
  }

  @Test
  void editsTheBottomOfTheDeepestTreeThatIsRead() throws Exception {
    String text =
        numbered(200, i -> "*".repeat(i + 1) + " Entry\n")
            + numbered(200, i -> " ".repeat(i) + "- [ ] item\n")
            + " ".repeat(200)
            + "[fn::".repeat(200)
            + "]".repeat(200);
    Document document = parse(text);

    assertThat(onSmallStack(() -> write(Trees.touched(document)))).isEqualTo(text);
    assertThat(
            onSmallStack(
                () ->
                    write(
                        Edits.setCheckbox(document, last(document, Item.class), Item.Checkbox.ON))))
        .startsWith(text.substring(0, text.indexOf('-')) + "- [X] item\n - [X] item\n");
    assertThat(onSmallStack(() -> write(Footnotes.normalize(document))))
        .contains("[fn:1] [fn:2]\n");
    assertThat(onSmallStack(() -> write(Trees.anew(document))))
        .contains("- [ ] item\n  - [ ] item\n");
    assertThat(onSmallStack(() -> Upgrade.of(Source.of("", text)).changed())).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 290, MANY})
  void refusesATreeThatWasBuiltDeeper(int depth) {
    Document document = nested(depth, Paragraph.of(FootnoteReference.builder().label("a").build()));

    for (UnaryOperator<Document> edit :
        List.<UnaryOperator<Document>>of(
            Trees::anew,
            Footnotes::sort,
            Footnotes::normalize,
            it -> Footnotes.delete(it, "a"),
            it -> Footnotes.add(it, last(it, Paragraph.class)))) {
      assertThatThrownBy(() -> onSmallStack(() -> write(edit.apply(document))))
          .cause()
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("nests deeper than the 64 levels");
    }
  }

  @Test
  void followsALongChainOfFootnotes() throws Exception {
    Document chain =
        parse("A[fn:n0]\n" + numbered(MANY, i -> "[fn:n" + i + "] [fn:n" + (i + 1) + "]\n"));

    assertThat(onSmallStack(() -> write(Footnotes.normalize(chain))))
        .endsWith("[fn:20000] [fn:20001]\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"https:", "*a* ", "#+a[", "[[", "$a$ ", "\n"})
  void protectsALongRunOfMarkup(String unit) throws Exception {
    Document tree = documentOf(paragraphOf(unit.repeat(MANY)));

    assertThat(parse(onSmallStack(() -> write(tree))).descendants(Inline.class))
        .allMatch(it -> it instanceof Text || it instanceof Entity);
  }

  @Test
  void oneHugeCellDoesNotWidenEveryRow() throws Exception {
    String text = "| " + "x".repeat(MANY) + " |\n" + "| a |\n|-|\n".repeat(1000);

    assertThat(onSmallStack(() -> write(Trees.anew(parse(text))))).isEqualTo(text);
  }

  @Test
  void upgradesLongAttributes() throws Exception {
    String text = "#+ATTR_HTML: :options \"" + "a=\\\"b\\\" ".repeat(MANY) + "\"\nText\n";

    assertThat(onSmallStack(() -> Upgrade.of(Source.of("", text)).text()))
        .isEqualTo("#+ATTR_HTML:" + " :a b".repeat(MANY) + "\nText\n");
  }
}
