package io.github.org4j.export.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Limits;
import io.github.org4j.ast.Document;
import io.github.org4j.parser.OrgParser;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludesTest {
  private static final Map<String, String> BOOK =
      Map.of(
          "book.org",
          """
          Preface

          #+name: sums
          | 1 |
          ** Wind [1/2]
          SCHEDULED: <2030-01-01 Tue>
          :PROPERTIES:
          :CUSTOM_ID: wind
          :END:
          one
          two
          three
          ** Rain
          Wet <<spot>>

          A last word
          """);

  @Test
  void headlinesBecomeChildrenUnlessMinlevelSaysOtherwise() {
    Map<String, String> files = Map.of("a.org", "*** A\n#+include: b.org", "b.org", "* B\n** C");
    Expansion.of("* Top\n#+include: \"a.org\"\n#+include: b.org :minlevel 1\nEnd", files)
        .readsAs("* Top\n** A\n*** B\n**** C\n* B\n** C\nEnd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          book.org :lines "-2"                               ; Preface
          book.org :lines "10-12"                            ; one¶two
          book.org :lines "16-"                              ; A last word
          book.org :lines "90-99"                            ; ''
          "book.org::#wind" :only-contents t                 ; one¶two¶three
          "book.org::*wind" :only-contents t :lines "2-"     ; two¶three
          "book.org::*Rain" :lines "1-3"                     ; * Rain¶Wet <<spot>>
          "book.org::sums"                                   ; #+name: sums¶| 1 |
          "book.org::sums" :only-contents t                  ; | 1 |
          "book.org::spot"                                   ; Wet <<spot>>
          "book.org::last word"                              ; A last word
          """)
  void aPartIsChosenByLinesOrBySearch(String value, String expected) {
    Expansion.of("#+include: " + value, BOOK).readsAs(expected.replace('¶', '\n'));
  }

  @Test
  void aBlockProtectsWhatLooksLikeOrg() {
    Expansion.of(
            "#+name: n\n#+include: a.txt src sh -n :lines \"2-\"\n#+include: a.txt export html",
            Map.of("a.txt", "\r\n* a\r\n#+end_src\r\n\r\n"))
        .readsAs(
            "#+name: n\n#+begin_src sh -n\n,* a\n,#+end_src\n#+end_src\n"
                + "#+begin_export html\n,* a\n,#+end_src\n#+end_export");
  }

  @Test
  void anIncludeStaysInItsItem() {
    Expansion.of("- a\n  #+include: l.org\n#+include: l.org\n- b", Map.of("l.org", "- x\n- y"))
        .readsAs("- a\n  - x\n  - y\n- x\n- y\n- b");
  }

  @Test
  void anIncludedFilesSettingsShapeTheWholePage() {
    Document document =
        Expansion.of(
                "* WAIT [[w:{{{x}}}]] {{{m}}}\n#+include: d/s.org",
                Map.of(
                    "d/s.org", "#+todo: WAIT | OK\n#+setupfile: m.org", "d/m.org", "#+macro: m M"))
            .document();
    assertThat(document.headlines().get(0).todoKeyword()).hasValue("WAIT");
    assertThat(document.headlines().get(0).rawTitle()).endsWith(" M");
  }

  @Test
  void footnotesStayWithTheirFile() {
    String file =
        "* A\na[fn:1][fn:i][fn:page]\n* B\n[fn:i:inline]\n\n[fn:1] one[fn:2]\n[fn:2] two\n[fn:3] no";
    Expansion.of("x[fn:1]\n#+include: f.org::*A\n* End\n[fn:1] own\n", Map.of("f.org", file))
        .readsAs(
            "x[fn:1]\n* A\na[fn:-0-1][fn:-0-i][fn:page]\n* End\n[fn:1] own\n\n"
                + "[fn:-0-1] one[fn:-0-2]\n\n[fn:-0-i] inline\n\n[fn:-0-2] two");
  }

  @Test
  void footnotesDoNotVanishIntoACommentedTree() {
    Expansion.of(
            "#+include: f.org :lines \"-2\"\n* COMMENT x", Map.of("f.org", "a[fn:1]\n[fn:1] b"))
        .readsAs("a[fn:-0-1]\n* COMMENT x\n* Footnotes\n[fn:-0-1] b");
  }

  @Test
  void relativeLinksStillReachTheirFiles() {
    String links = "[[./a.png]] [[file:../b.org::*B][b]] file:c/ [[/d]] [[https://e][file:f.png]]";
    Expansion.of("#+include: \"my part/x.org\"", Map.of("my part/x.org", links))
        .readsAs(
            "[[file:my part/a.png]] [[file:b.org::*B][b]] [[file:my part/c/]] [[/d]]"
                + " [[https://e][file:my part/f.png]]");
  }

  @Test
  void troubleIsReportedWhereItWasWritten() {
    Expansion expansion =
        Expansion.of(
            "a\n#+include: d/p.org :lines \"2-\"\n{{{later}}}",
            Map.of("d/p.org", "\n\n{{{nope}}}\n#+include: gone.org\n#+begin_quote\n"));
    assertThat(expansion.trouble())
        .containsExactly(
            "d/p.org:4 include-missing",
            "d/p.org:5 unclosed-block",
            "d/p.org:3 macro-undefined",
            "page.org:3 macro-undefined");
  }

  @ParameterizedTest
  @CsvSource({
    "gone.org, include-missing",
    "'', include-missing",
    "https://example.org/a.org, include-address",
    "book.org::*Snow, include-no-match"
  })
  void aFailedIncludeCostsOnlyItself(String value, String code) {
    Expansion expansion = Expansion.of("a\n#+include: " + value + "\nb", BOOK);
    assertThat(expansion.paragraphs()).containsExactly("a", "b");
    assertThat(expansion.trouble()).containsExactly("page.org:2 " + code);
  }

  @Test
  void withoutASourceNoFileIsRead() {
    Expander expander = new Expander(null, Limits.defaults(), Map.of(), Expansion.CLOCK);
    assertThat(Expansion.of(OrgParser.create().parse("#+include: pom.xml"), expander).trouble())
        .containsExactly(":1 include-unreadable");
  }

  @Test
  void aCommentedTreeIncludesNothing() {
    Expansion.of("* COMMENT a\n** b\n#+include: gone.org")
        .readsAs("* COMMENT a\n** b\n#+include: gone.org");
  }

  @Test
  void aCycleIsCutWhereItCloses() {
    Expansion expansion =
        Expansion.of(
            "#+include: a.org",
            Map.of("a.org", "a\n#+include: b.org", "b.org", "b\n#+include: ./a.org"));
    assertThat(expansion.paragraphs()).containsExactly("a\nb");
    assertThat(expansion.trouble()).containsExactly("b.org:2 include-cycle");
  }

  @Test
  void aPageMayIncludeAPartOfItselfButNotTheWhole() {
    String page =
        "* A\na\n* B\n#+include: \"page.org::*A\" :only-contents t\n\n#+include: page.org";
    Expansion expansion = Expansion.of(page, Map.of("page.org", page));
    assertThat(expansion.paragraphs()).containsExactly("a", "a");
    assertThat(expansion.trouble()).containsExactly("page.org:6 include-cycle");
  }

  @Test
  void depthCountAndSizeAreLimited() {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < 12; i++) {
      files.put(i + ".org", "text\n" + ("#+include: " + (i + 1) + ".org\n").repeat(i < 11 ? 9 : 0));
    }
    Map.of(
            "includeDepth (1)", Limits.builder().includeDepth(1),
            "includeCount (1000)", Limits.builder(),
            "inputSize (2500)", Limits.builder().inputSize(2_500))
        .forEach(
            (name, limits) -> {
              Expansion expansion = Expansion.of("#+include: 0.org", files, limits.build());
              assertThat(expansion.diagnostics())
                  .isNotEmpty()
                  .allMatch(it -> it.message().contains(name));
            });
  }
}
