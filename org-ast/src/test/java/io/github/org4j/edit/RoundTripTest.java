package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.documentOf;
import static io.github.org4j.edit.Trees.first;
import static io.github.org4j.edit.Trees.paragraphOf;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Text;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTripTest {
  @Provide
  Arbitrary<String> documents() {
    return Soup.documents();
  }

  @Provide
  Arbitrary<String> lines() {
    return Soup.lines().filter(line -> !line.isEmpty());
  }

  @Property(seed = "8", tries = 1000)
  void anyStringComesBack(@ForAll String text) {
    assertThat(write(parse(text))).isEqualTo(text);
    assertThat(write(parse(text).toBuilder().build())).isEqualTo(text);
  }

  @Property(seed = "8", tries = 1000)
  void anyBytesComeBack(@ForAll byte[] bytes) {
    assertThat(OrgWriter.writeBytes(Trees.PARSER.parse(Source.decode("a.org", bytes))))
        .isEqualTo(bytes);
  }

  @Property(seed = "8", tries = 2000)
  void aChangeThatChangesNothingKeepsEveryCharacter(@ForAll("documents") String text) {
    assertThat(write(Trees.touched(parse(text)))).isEqualTo(text);
  }

  @Property(seed = "8", tries = 2000)
  void aRebuiltTreeIsReadBack(@ForAll("documents") String text) {
    Document tree = parse(text);

    assertThat(Meaning.of(parse(write(Trees.anew(tree))))).isEqualTo(Meaning.of(tree));
  }

  @Property(seed = "8", tries = 1000)
  void anyTextStaysText(@ForAll("documents") String lines) {
    String text = "Text: " + Line.withLineFeeds(lines);

    Document read = parse(write(documentOf(paragraphOf(text))));

    assertThat(read.descendants(Element.class)).hasSize(1);
    assertThat(words(first(read, Paragraph.class).contents())).isEqualTo(text);
  }

  @Property(seed = "8", tries = 1000)
  void anyLineCanBeATitleATermAndACell(@ForAll("lines") String line) {
    Text text = Text.of(line);
    Item item = Item.builder().tag(text).contents(Paragraph.of(text)).build();
    TableRow row = TableRow.builder().cells(TableCell.of(text)).build();
    Section section =
        Section.of(PlainList.builder().items(item).build(), Table.builder().rows(row).build());
    Headline headline = Headline.builder().title(text).section(section).build();

    Document read = parse(write(Document.builder().headlines(headline).build()));

    assertThat(
            List.of(
                first(read, Headline.class).title(),
                first(read, Item.class).tag(),
                first(read, Paragraph.class).contents(),
                first(read, TableCell.class).contents()))
        .allSatisfy(run -> assertThat(words(run)).isEqualTo(line));
  }

  /** What a reader sees of a run, which must hold no markup. */
  private static String words(List<Inline> run) {
    assertThat(run).allMatch(it -> it instanceof Text || it instanceof Entity);
    return run.stream().map(Inline::plainText).collect(Collectors.joining()).replace("\u200B", "");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "UTF-8, \uFEFF",
    "UTF-16LE, \uFEFF",
    "UTF-16BE, \uFEFF",
    "windows-1252, ''",
    "ISO-8859-15, '# -*- coding: latin-9 -*-'"
  })
  void anEditedFileIsSavedAsItWas(Charset charset, String start) {
    byte[] saved = (start + "\r\n* Größe €\r\nText").getBytes(charset);
    Document document = Trees.PARSER.parse(Source.decode("a.org", saved));
    Headline entry = first(document, Headline.class);

    assertThat(OrgWriter.writeBytes(Edits.setTodo(document, entry, "TODO")))
        .isEqualTo((start + "\r\n* TODO Größe €\r\nText").getBytes(charset));
    assertThat(OrgWriter.writeBytes(Edits.replaceSubtree(document, entry, "* Maß\n")))
        .isEqualTo((start + "\r\n* Maß\r\n").getBytes(charset));
  }

  @Test
  void savingIsRefusedWhereItWouldLoseSomething() {
    byte[] latin1 = "* Größe\n".getBytes(StandardCharsets.ISO_8859_1);
    Document guessed = Trees.PARSER.parse(Source.decode("a.org", latin1));
    Document misread = Trees.PARSER.parse(Source.decode("a.org", latin1, StandardCharsets.UTF_8));
    Document rewritten = Edits.replaceSubtree(misread, first(misread, Headline.class), "* New\n");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrgWriter.writeBytes(Edits.setId(guessed, "凧")))
        .withMessageContainingAll("a.org:2:", "has no character 凧");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrgWriter.writeBytes(rewritten))
        .withMessageContaining("would change bytes that were not edited");
    assertThat(OrgWriter.writeBytes(misread)).isEqualTo(latin1);
  }
}
