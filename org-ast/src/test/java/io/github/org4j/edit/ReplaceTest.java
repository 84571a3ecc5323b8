package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.first;
import static io.github.org4j.edit.Trees.last;
import static io.github.org4j.edit.Trees.paragraphOf;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.org4j.Source;
import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.parser.OrgParser;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplaceTest {
  private static <N extends Node> String replaced(
      String text, Class<N> type, Function<N, Node> edit) {
    return write(parse(text).replace(type, edit));
  }

  private static String without(String text, Class<? extends Node> type) {
    return write(parse(text).splice(type, node -> List.of()));
  }

  private static Link secure(Link link) {
    return link.toBuilder().target("https:" + link.path()).build();
  }

  @Test
  void sharesWhatIsUntouched() {
    Document document = parse("* One\nSee [[http://a]] and *this*.\n\nText\n* Two\n");

    Document edited = document.replace(Link.class, ReplaceTest::secure);

    assertThat(last(edited, Headline.class)).isSameAs(last(document, Headline.class));
    assertThat(last(edited, Paragraph.class)).isSameAs(last(document, Paragraph.class));
    assertThat(first(edited, Bold.class)).isSameAs(first(document, Bold.class));
    assertThat(first(document, Link.class).type()).isEqualTo("http");
    assertThat(document.replace(Link.class, link -> link)).isSameAs(document);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*   TODO   [#A]  See [[http://a][the  /shop/]]\t:x:  \r\n\r\n\r\nText",
        "  Some  text  \n\tand http://a, <http://b>.   \n   More.\n",
        "Text\n#+attr_html:   :width 3\n[[http://a]]\n",
        "#+Caption[short]:   from [[http://a]]\n#+NAME:x\n| a |\n",
        " 1)  [@3] [ ]  one\n\n       [[http://a]]\n    + term  ::  http://b\n",
        "  #+Begin_Quote  \n\n http://a\n\n  #+End_QUOTE\n",
        "#+begin_verse\n    one\n      http://a\n#+end_verse\n",
        "[fn:1]   http://a\rmore\r\r\r\rText\r",
        "\uFEFFhttp://a"
      })
  void keepsTheSpellingAroundALink(String text) {
    assertThat(replaced(text, Link.class, ReplaceTest::secure))
        .isEqualTo(text.replace("http:", "https:"));
  }

  @Test
  void keepsTheOldSyntaxAroundALink() {
    String text = "Wind[1] and@<br>http://a\n| b[1] http://b    |\n\n[1] See http://c\n";

    assertThat(write(Trees.LEGACY_PARSER.parse(text).replace(Link.class, ReplaceTest::secure)))
        .isEqualTo("Wind[1] and@<br>https://a\n| b[1] https://b   |\n\n[1] See https://c\n");
  }

  @Test
  void aCellKeepsItsWidthOrPushesOnlyItsRow() {
    String table = "| name  |   n |\n|-------+-----|\n| kite  |  10 |\n| reel  | 200 |\n";
    Map<String, String> words = Map.of("10", "7", "kite", "box", "reel", "large reel");

    assertThat(
            replaced(table, Text.class, it -> Text.of(words.getOrDefault(it.value(), it.value()))))
        .isEqualTo("| name  |   n |\n|-------+-----|\n| box   |   7 |\n| large reel | 200 |\n");
  }

  @Test
  void newCodeGetsTheBlocksIndentationAndItsCommas() {
    String text = "- a\n  #+BEGIN_SRC  org :x y\n    one\n  #+END_SRC\n";

    assertThat(
            replaced(
                text, SourceBlock.class, it -> it.toBuilder().code("one\n* two\n  three").build()))
        .isEqualTo("- a\n  #+BEGIN_SRC  org :x y\n    one\n    ,* two\n      three\n  #+END_SRC\n");
  }

  @Test
  void aNewDateKeepsTheOrderOfThePlanningLine() {
    String text = "* A\n  SCHEDULED: <2030-05-04 Sa +1w>  DEADLINE: <2030-06-01 Sa>\n";
    LocalDateTime next = LocalDateTime.of(2030, 5, 11, 0, 0);

    assertThat(
            replaced(
                text,
                Timestamp.class,
                it -> it.repeater().isEmpty() ? it : it.toBuilder().start(next).build()))
        .isEqualTo("* A\n  SCHEDULED: <2030-05-11 Sat +1w>  DEADLINE: <2030-06-01 Sa>\n");
  }

  @Test
  void aNewItemIsIndentedAndSpacedAsTheOthers() {
    Item added = Item.builder().contents(paragraphOf("c\nd")).build();

    assertThat(
            replaced(
                "  - a\r\n\r\n  - b\r\n",
                PlainList.class,
                it -> it.toBuilder().items(Nodes.with(it.items(), 2, added)).build()))
        .isEqualTo("  - a\r\n\r\n  - b\r\n\r\n  - c\r\n    d\r\n");
  }

  @Test
  void aSubtreeFromAnotherFileGetsThisFilesLineEnds() {
    Headline guest = first(parse("** Guest\n#+BEGIN_QUOTE\nText\n#+END_QUOTE"), Headline.class);

    assertThat(
            replaced(
                "* Host\r\n", Headline.class, it -> it.toBuilder().subheadlines(guest).build()))
        .isEqualTo("* Host\r\n** Guest\r\n#+BEGIN_QUOTE\r\nText\r\n#+END_QUOTE\r\n");
  }

  @Test
  void splicesSeveralNodesIn() {
    Document document = parse("Say *hello /you/* now.\n").splice(Bold.class, Bold::contents);

    assertThat(write(document)).isEqualTo("Say hello /you/ now.\n");
  }

  @Test
  void aDeletionKeepsTheNeighboursApart() {
    assertThat(without("One\n# note\nTwo\n", Comment.class)).isEqualTo("One\n\nTwo\n");
    assertThat(without("- a\n# note\n- b\n", Comment.class)).isEqualTo("- a\n\n\n- b\n");
    assertThat(without("| a |\n# note\n| b |\n", Comment.class)).isEqualTo("| a |\n\n| b |\n");
  }

  @Test
  void aDeletionLeavesNoEmptyShell() {
    assertThat(without("One\n\n- a\n- b\n\nTwo\n", Item.class)).isEqualTo("One\n\nTwo\n");
    assertThat(without("[[a]] One *[[b]]*\n\n[[c]]\n", Link.class)).isEqualTo("One\n");
  }

  @Test
  void keepsWhatASetupFileDeclares() {
    OrgParser parser =
        OrgParser.builder()
            .files(request -> Optional.of(Source.of(request.path(), "#+TODO: WAIT | GONE\n")))
            .build();
    Document document = parser.parse("#+SETUPFILE: setup.org\n* WAIT Fly\n");

    assertThat(write(Edits.setTodo(document, first(document, Headline.class), "GONE")))
        .isEqualTo("#+SETUPFILE: setup.org\n* GONE Fly\n");
  }

  @Test
  void refusesANodeOfTheWrongCategory() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse("See [[a]]").replace(Link.class, link -> paragraphOf("b")))
        .withMessage(
            "1:5: Link in Paragraph can't be replaced by Paragraph, as its place takes Inline");
  }
}
