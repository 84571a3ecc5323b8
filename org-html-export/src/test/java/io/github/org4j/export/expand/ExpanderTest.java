package io.github.org4j.export.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Keyword;
import io.github.org4j.parser.OrgParser;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ExpanderTest {
  private static final Expander EXPANDER =
      new Expander(null, Limits.defaults(), Map.of(), Expansion.CLOCK);

  @Test
  void aDocumentThatNeedsNothingIsReturnedAsItIs() {
    Document document = OrgParser.create().parse("* A\n={{{m}}}=\n#+begin_src c\nx\n#+end_src\n");
    assertThat(Expansion.of(document, EXPANDER).document()).isSameAs(document);
  }

  @Test
  void untouchedEntriesAreShared() {
    Document document = OrgParser.create().parse("* A\n{{{n}}}\n** B\n* C\n");
    Document expanded = Expansion.of(document, EXPANDER).document();
    assertThat(expanded).isEqualTo(OrgParser.create().parse("* A\n1\n** B\n* C\n"));
    assertThat(expanded.headlines().get(1)).isSameAs(document.headlines().get(1));
  }

  @Test
  void anEditedDocumentIsExpandedAsItIsNow() {
    Document edited =
        OrgParser.create()
            .parse("#+macro: m old\n{{{m}}}")
            .replace(Keyword.class, keyword -> keyword.toBuilder().value("m new").build());
    assertThat(Expansion.of(edited, EXPANDER).paragraphs()).containsExactly("new");
  }

  @Test
  void setupFilesThatOnlyTheParserCouldReadSurvive() {
    OrgParser parser =
        OrgParser.builder()
            .files(FileSource.of(Map.of("s.org", "#+macro: m M\n#+author: A")))
            .build();
    Expansion expansion = Expansion.of(parser.parse("#+setupfile: s.org\n{{{m}}}"), EXPANDER);
    assertThat(expansion.paragraphs()).containsExactly("M");
    assertThat(expansion.document().keyword("AUTHOR")).hasValue("A");
    assertThat(expansion.trouble()).isEmpty();
  }

  @Provide
  Arbitrary<String> pages() {
    return Arbitraries.of(
            "\n",
            "\n",
            "\n",
            " ",
            "* ",
            "** COMMENT ",
            "- ",
            "| ",
            "x",
            "{{{m(",
            ")}}}",
            "{{{m}}}",
            "{{{n}}}",
            "\n#+macro: m $1 ",
            "\n#+title: ",
            "\n#+caption: ",
            "\n#+name: aa\n",
            "\n#+RESULTS:",
            "\n#+RESULTS: aa\n",
            "\n#+begin_src sh :noweb yes\n",
            "\n#+begin_src sh :exports none\n",
            "\n#+end_src\n",
            "<<aa>>",
            "\n#+call: aa()\n",
            "src_sh{x}",
            "call_aa()",
            "{{{results(1)}}}",
            "\n#+include: d/a.org",
            "\n  #+include: ../page.org",
            "::aa",
            " :lines \"2-5\"",
            " :only-contents t",
            " src",
            " quote",
            "[fn:1]",
            "[fn:1:x]",
            "[[./a]",
            "[file:b]",
            "]",
            "\n:PROPERTIES:\n:EXPORT_TITLE: {{{n}}}\n:END:\n")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 400, seed = "7")
  void lineEndsMakeNoDifference(@ForAll("pages") String page, @ForAll("pages") String part) {
    Expansion unix = expand(page, part, "\n");
    Expansion windows = expand(page, part, "\r\n");
    assertThat(windows.document()).isEqualTo(unix.document());
    assertThat(windows.trouble()).isEqualTo(unix.trouble());
  }

  private static Expansion expand(String page, String part, String lineEnd) {
    String text = page.replace("\n", lineEnd);
    return Expansion.of(text, Map.of("page.org", text, "d/a.org", part.replace("\n", lineEnd)));
  }
}
