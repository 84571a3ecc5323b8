package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.documentOf;
import static io.github.org4j.edit.Trees.paragraphOf;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.org4j.Source;
import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Caption;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltTreeTest {
  /** The text with each zero-width space made visible. */
  private static String shown(Inline... run) {
    return write(documentOf(Paragraph.of(run))).replace('\u200B', '¦').stripTrailing();
  }

  private static Document outline(Headline.Builder headline) {
    return Document.builder().headlines(headline.build()).build();
  }

  private static TableRow row(String... cells) {
    return TableRow.builder()
        .cells(Stream.of(cells).map(it -> TableCell.of(Text.of(it))).toList())
        .build();
  }

  @Test
  void isWrittenTidily() {
    PlainList inner =
        PlainList.builder().items(Item.builder().contents(paragraphOf("long")).build()).build();
    Item item =
        Item.builder()
            .bullet("1.")
            .checkbox(Item.Checkbox.ON)
            .contents(paragraphOf("Buy\na line"), inner)
            .build();
    Section section =
        Section.of(
            PropertyDrawer.builder().properties(NodeProperty.of("ID", "7")).build(),
            Paragraph.of(Text.of("See "), Link.of("a[1]", Bold.of(Text.of("this"))), Text.of(".")),
            PlainList.builder().items(item).build(),
            Table.builder()
                .affiliated(Caption.of(Text.of("Sizes")))
                .rows(row("kite", "m"), TableRow.builder().rule(true).build(), row("凧", "1.5"))
                .build(),
            SourceBlock.builder().language("org").code("* Star\n#+end_src\n").build());
    Document tree =
        Document.builder()
            .section(Section.of(Keyword.of("TITLE", "Kites"), Keyword.of("LANGUAGE", "en")))
            .headlines(
                Headline.builder()
                    .todoKeyword("TODO")
                    .priority("A")
                    .title(Text.of("Fly"))
                    .tags("beach")
                    .section(section)
                    .build(),
                Headline.builder().title(Text.of("Rest")).build())
            .build();

    assertThat(write(tree))
        .isEqualTo(
            """
            #+TITLE: Kites
            #+LANGUAGE: en

            * TODO [#A] Fly :beach:
            :PROPERTIES:
            :ID:       7
            :END:
            See [[a\\[1\\]][*this*]].

            1. [X] Buy
               a line
               - long

            #+CAPTION: Sizes
            | kite | m   |
            |------+-----|
            | 凧   | 1.5 |

            #+begin_src org
            ,* Star
            ,#+end_src
            #+end_src

            * Rest
            """);
    assertThat(parse(write(tree))).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          2 * 3 = 6, a/b [sic] → 2 * 3 = 6, a/b [sic]
          *not bold*           → *¦not bold*
          snake_case           → snake_¦case
          [[no link]]          → [¦[no link]]
          https://example.org  → https¦://example.org
          * no headline        → ¦* no headline
          1. no item           → ¦1. no item
          '#+INCLUDE: "a.org"' → ¦#+INCLUDE: "a.org"
          {{{macro}}}          → {¦{{macro}}}
          @@html:<b>@@         → @¦@html:<b>@@
          """)
  void textThatLooksLikeMarkupIsProtected(String text, String written) {
    Document tree = documentOf(paragraphOf(text));

    assertThat(shown(Text.of(text))).isEqualTo(written);
    assertThat(parse(write(tree))).isEqualTo(tree);
  }

  @Test
  void anEntityProtectsWhereAZeroWidthSpaceWouldNot() {
    assertThat(shown(Text.of("$x$"))).isEqualTo("\\dollar{}x$");
    assertThat(write(documentOf(Table.builder().rows(row("a|b")).build())))
        .isEqualTo("| a\\vert{}b |\n");
  }

  @Test
  void markupIsPartedFromTheWordsThatItTouches() {
    assertThat(shown(Text.of("un"), Bold.of(Text.of("break")), Text.of("able")))
        .isEqualTo("un¦*break*¦able");
    assertThat(shown(Text.of("a"), Bold.of(Text.of("x^")), Text.of("b"))).isEqualTo("a¦*x^*¦b");
    assertThat(
            shown(
                Link.builder().format(Link.Format.PLAIN).target("https://a").build(), Text.of("s")))
        .isEqualTo("[[https://a]]s");
  }

  @Test
  void aTitleDoesNotBecomeAKeywordOrTags() {
    assertThat(write(outline(Headline.builder().title(Text.of("TODO lists :a:")))))
        .isEqualTo("* \u200BTODO lists :a:\u200B\n");
  }

  @Test
  void aReferenceAtTheStartDoesNotBecomeADefinition() {
    Document tree =
        documentOf(Paragraph.of(FootnoteReference.builder().label("1").build(), Text.of(" a")));

    assertThat(parse(write(tree))).isEqualTo(tree);
  }

  @Test
  void codeThatSpansLinesKeepsItsValue() {
    Item item = Item.builder().bullet("10.").contents(Paragraph.of(Code.of("a\n b"))).build();
    Document tree = documentOf(PlainList.builder().items(item).build());

    assertThat(parse(write(tree))).isEqualTo(tree);
  }

  @Test
  void whatOrgCannotExpressIsRefused() {
    assertRefused(
        outline(Headline.builder().title(Text.of("a\nb"))),
        "only a paragraph or verse can hold a line end");
    assertRefused(
        outline(Headline.builder().todoKeyword("WAIT")), "a to-do keyword must be declared");
    assertRefused(outline(Headline.builder().tags("two words")), "a tag is made of letters");
    assertRefused(
        outline(Headline.builder().subheadlines(Headline.builder().build())),
        "more stars than its parent");
    assertRefused(
        documentOf(Paragraph.of(Bold.of(Text.of(" a")))), "can't express the Bold \"* a*\"");
    assertRefused(documentOf(Paragraph.of(Code.of("a~ b"))), "hold its own closer");
    assertRefused(documentOf(Keyword.of("TITLE", "a\n* b")), "can't express the Keyword");
    assertRefused(
        documentOf(SourceBlock.builder().code("  a\n").build()), "unless the block has -i");
  }

  @Test
  void aRefusalNamesThePlaceInTheSource() {
    Document document = Trees.PARSER.parse(Source.of("a.org", "Text\n\nSome =code=.\n"));

    assertRefused(
        document.replace(Verbatim.class, it -> it.toBuilder().value("").build()), "a.org:3:6: ");
  }

  private static void assertRefused(Document tree, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> write(tree)).withMessageContaining(cause);
  }
}
