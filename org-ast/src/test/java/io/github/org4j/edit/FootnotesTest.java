package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.first;
import static io.github.org4j.edit.Trees.paragraphOf;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Text;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FootnotesTest {
  private static final String MIXED =
      """
      Wind[fn:wind] and room[fn:: A /wide/ beach.], a line[fn:line:Long.][fn:wind].

      [fn:spare] Unused.

      * Later
      Sun[fn:1]

      [fn:1] Optional.

      [fn:knot] A speed.

      [fn:wind] Ten knots[fn:knot].
      """;

  @Test
  void sortsByFirstReference() {
    assertThat(write(Footnotes.sort(parse(MIXED))))
        .isEqualTo(
            """
            Wind[fn:wind] and room[fn:: A /wide/ beach.], a line[fn:line:Long.][fn:wind].

            * Later
            Sun[fn:1]

            * Footnotes

            [fn:wind] Ten knots[fn:knot].

            [fn:knot] A speed.

            [fn:1] Optional.

            [fn:spare] Unused.
            """);
  }

  @Test
  void normalizesInlineAndNestedFootnotes() {
    assertThat(write(Footnotes.normalize(parse(MIXED))))
        .isEqualTo(
            """
            Wind[fn:1] and room[fn:3], a line[fn:4][fn:1].

            * Later
            Sun[fn:5]

            * Footnotes

            [fn:1] Ten knots[fn:2].

            [fn:2] A speed.

            [fn:3] A /wide/ beach.

            [fn:4] Long.

            [fn:5] Optional.

            [fn:6] Unused.
            """);
  }

  @Test
  void keepsTheHeadlineAndItsOtherText() {
    String text =
        "A[fn:b][fn:a]\n* Footnotes :x:\nIntro\n[fn:a] One\n[fn:b] Two\n\n\nEnd\n* After\n";

    assertThat(write(Footnotes.sort(parse(text))))
        .isEqualTo(
            "A[fn:b][fn:a]\n* Footnotes :x:\nIntro\n[fn:b] Two\n[fn:a] One\n\n\nEnd\n* After\n");
  }

  @Test
  void filesLocallyWhereTheDocumentAsks() {
    assertThat(
            write(
                Footnotes.normalize(
                    parse("#+STARTUP: fnlocal\n* A\nOne[fn::a]\n* B\nTwo[fn::b]\n"))))
        .isEqualTo("#+STARTUP: fnlocal\n* A\nOne[fn:1]\n\n[fn:1] a\n* B\nTwo[fn:2]\n\n[fn:2] b\n");
  }

  @Test
  void neitherDropsNorInventsText() {
    assertThat(
            write(
                Footnotes.normalize(
                    parse("A[fn:none][fn:a]\n* Footnotes\n[fn:a] One[fn:a]\n[fn:a] Two\n"))))
        .isEqualTo("A[fn:1][fn:2]\n* Footnotes\n[fn:2] One[fn:2]\n[fn:2] Two\n");
  }

  @Test
  void deletesADefinitionWithAllItsReferences() {
    Document document =
        parse("* A[fn:a]\n| b[fn:a] |\nC[fn:a][fn:b].\n\n[fn:a] One\n\n[fn:b] Two[fn:a]\n");

    assertThat(write(Footnotes.delete(document, "a")))
        .isEqualTo("* A\n| b       |\nC[fn:b].\n\n[fn:b] Two\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Footnotes.delete(document, "c"))
        .withMessage("the document has no footnote [fn:c]");
  }

  @Test
  void addsUnderTheFirstUnusedNumber() {
    Document document = parse("A[fn:1] *b* c[fn:3].\n* Footnotes\n[fn:1] One\n[fn:3] Three\n");
    String definitions = "\n* Footnotes\n[fn:1] One\n[fn:3] Three\n[fn:2] New\n";
    Paragraph note = paragraphOf("New");

    assertThat(Footnotes.nextLabel(document)).isEqualTo("2");
    assertThat(write(Footnotes.add(document, first(document, Bold.class), note)))
        .isEqualTo("A[fn:1] *b*[fn:2] c[fn:3]." + definitions);
    assertThat(write(Footnotes.add(document, first(document, Paragraph.class), note)))
        .isEqualTo("A[fn:1] *b* c[fn:3].[fn:2]" + definitions);
  }

  @Test
  void addsInTheMiddleOfAText() {
    Document document = parse("Kites need wind.\n");

    assertThat(write(Footnotes.add(document, first(document, Text.class), 5, paragraphOf("Most."))))
        .isEqualTo("Kites[fn:1] need wind.\n\n* Footnotes\n\n[fn:1] Most.\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Footnotes.add(document, first(document, Section.class), paragraphOf("x")))
        .withMessage("1:1: a footnote needs a place in text, not a Section");
  }

  @Provide
  Arbitrary<String> documents() {
    return Soup.documents();
  }

  @Property(seed = "8", tries = 1000)
  void normalizingLeavesOnlyNumbersAndNothingToDo(@ForAll("documents") String text) {
    String normal = write(Footnotes.normalize(parse(text)));

    assertThat(parse(normal).descendants(FootnoteReference.class))
        .allMatch(it -> !it.inline() && it.label().orElseThrow().matches("\\d+"));
    assertThat(write(Footnotes.normalize(parse(normal)))).isEqualTo(normal);
    assertThat(write(Footnotes.sort(parse(normal)))).isEqualTo(normal);
  }
}
