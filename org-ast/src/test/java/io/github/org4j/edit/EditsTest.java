package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.first;
import static io.github.org4j.edit.Trees.last;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class EditsTest {
  /** The text after an edit of its last headline. */
  private static String edited(String text, BiFunction<Document, Headline, Document> edit) {
    Document document = parse(text);
    return write(edit.apply(document, last(document, Headline.class)));
  }

  private static String withId(String text) {
    return edited(text, (document, entry) -> Edits.setId(document, entry, "7"));
  }

  @Test
  void aNewDrawerGoesBelowThePlanningLineAndAboveTheBlankOnes() {
    assertThat(withId("* A\n  DEADLINE: <2030-05-04 Sat>\n\n  Text\n"))
        .isEqualTo(
            "* A\n  DEADLINE: <2030-05-04 Sat>\n  :PROPERTIES:\n  :ID:       7\n  :END:\n\n  Text\n");
    assertThat(withId("* A\r\n\r\nText"))
        .isEqualTo("* A\r\n:PROPERTIES:\r\n:ID:       7\r\n:END:\r\n\r\nText");
    assertThat(withId("* A")).isEqualTo("* A\n:PROPERTIES:\n:ID:       7\n:END:\n");
  }

  @Test
  void aPropertyKeepsItsSpellingAndLosesWhatWasAppended() {
    assertThat(withId("* A\n:properties:\n:id: 1\n:Wind:  x\n:ID+: 2\n:end:\n"))
        .isEqualTo("* A\n:properties:\n:id: 7\n:Wind:  x\n:end:\n");
  }

  @Test
  void theFilesDrawerGoesBelowItsOpeningComment() {
    String text = "# -*- mode: org -*-\n#+title: Kites\n";
    String identified = "# -*- mode: org -*-\n:PROPERTIES:\n:ID:       7\n:END:\n#+title: Kites\n";

    assertThat(write(Edits.setId(parse(text), "7"))).isEqualTo(identified);
    assertThat(write(Edits.removeProperty(parse(identified), "id"))).isEqualTo(text);
  }

  @Test
  void aPropertyThatStaysChangesNothing() {
    Document document = parse("* A\n:PROPERTIES:\n:ID: 7\n:END:\n");
    Headline entry = first(document, Headline.class);

    assertThat(Edits.setId(document, entry, "7")).isSameAs(document);
    assertThat(Edits.removeProperty(document, entry, "Wind")).isSameAs(document);
  }

  @Test
  void setsAPropertyOfAllEntriesInOnePass() {
    Document document =
        parse("* A\n** B\n")
            .replace(Headline.class, it -> Edits.setProperty(it, "ID", it.rawTitle()));

    assertThat(write(document))
        .isEqualTo(
            "* A\n:PROPERTIES:\n:ID:       A\n:END:\n** B\n:PROPERTIES:\n:ID:       B\n:END:\n");
  }

  @Test
  void aNodeNamesItsPlaceAfterEarlierEdits() {
    Document document = parse("* Same\n* Same\n");
    Headline second = last(document, Headline.class);

    document =
        Edits.setTags(Edits.setTodo(document, second, "TODO"), second, List.of("a", "b", "a"));

    assertThat(write(document)).isEqualTo("* Same\n* TODO Same :a:b:\n");
    assertThat(Edits.subtree(document, second)).isEqualTo("* TODO Same :a:b:\n");
  }

  @Test
  void alignedTagsStayAligned() {
    String text = "* Fly            :a:\n";

    assertThat(edited(text, (document, entry) -> Edits.setTags(document, entry, List.of("beach"))))
        .isEqualTo("* Fly        :beach:\n");
    assertThat(edited(text, (document, entry) -> Edits.setTodo(document, entry, "TODO")))
        .isEqualTo("* TODO Fly       :a:\n");
    assertThat(edited(text, (document, entry) -> Edits.setTags(document, entry, List.of())))
        .isEqualTo("* Fly\n");
  }

  @Test
  void takesAndReplacesASubtree() {
    Document document = parse("Intro\r\n* A\r\nText\r\n** B\r\n\r\n* C\r\n");
    Headline entry = first(document, Headline.class);

    assertThat(Edits.subtree(document, entry)).isEqualTo("* A\r\nText\r\n** B\r\n\r\n");
    assertThat(write(Edits.replaceSubtree(document, entry, "* D\n* E")))
        .isEqualTo("Intro\r\n* D\r\n* E\r\n* C\r\n");
    assertThat(write(Edits.replaceSubtree(document, entry, ""))).isEqualTo("Intro\r\n* C\r\n");
    assertThat(Edits.replaceSubtree(document, entry, "Plain\n").headlines()).hasSize(1);
  }

  @Test
  void replacesTheSubtreeAfterAByteOrderMark() {
    assertThat(
            edited(
                "\uFEFF* A\n", (document, entry) -> Edits.replaceSubtree(document, entry, "* B\n")))
        .isEqualTo("\uFEFF* B\n");
  }

  @Test
  void refusesWhatCannotStandThere() {
    assertRefused(
        (document, entry) -> Edits.setTodo(document, entry, "WAIT"),
        "1:1: \"WAIT\" is none of this document's to-do keywords [TODO, DONE]");
    assertRefused(
        (document, entry) -> Edits.setTags(document, entry, List.of("a:b")), "can't be a tag");
    assertRefused(
        (document, entry) -> Edits.setProperty(document, entry, "a b", "c"), "can't be the key");
    assertRefused(
        (document, entry) -> Edits.setProperty(document, entry, "a", "b\n* c"), "must be one line");
    assertRefused((document, entry) -> Edits.setId(document, entry, " "), "can't be empty");
    assertRefused(
        (document, entry) -> Edits.setId(parse("* A\n"), entry, "7"), "is not in the document");
  }

  private static void assertRefused(BiFunction<Document, Headline, Document> edit, String cause) {
    Document document = parse("* A\n");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> edit.apply(document, first(document, Headline.class)))
        .withMessageContaining(cause);
  }
}
