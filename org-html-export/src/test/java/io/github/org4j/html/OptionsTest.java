package io.github.org4j.html;

import static io.github.org4j.html.Exports.codes;
import static io.github.org4j.html.Exports.export;
import static io.github.org4j.html.Exports.html;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Severity;
import io.github.org4j.ast.Syntax;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.parser.OrgParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  /** Each piece of HTML is there in one of the two settings only. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      toc:nil          ¦ * a                          ¦ <nav                   ¦ false
      toc:1            ¦ * a⏎** b                     ¦ >1.1. b</a>            ¦ false
      num:nil          ¦ * a                          ¦ section-number         ¦ false
      num:1            ¦ * a⏎** b                     ¦ section-number-3       ¦ false
      H:1              ¦ * a⏎** b                     ¦ <ol class="org-ol">    ¦ true
      todo:nil         ¦ * TODO a                     ¦ TODO                   ¦ false
      pri:t            ¦ * [#A] a                     ¦ [A]                    ¦ true
      tags:nil         ¦ * a :kite:                   ¦ kite                   ¦ false
      tags:not-in-toc  ¦ * a :kite:                   ¦ </span></a>            ¦ false
      tasks:nil        ¦ * TODO kite                  ¦ kite                   ¦ false
      tasks:todo       ¦ * DONE kite                  ¦ kite                   ¦ false
      tasks:done       ¦ * TODO kite                  ¦ kite                   ¦ false
      tasks:("DONE")   ¦ * TODO kite                  ¦ kite                   ¦ false
      arch:nil         ¦ * kite :ARCHIVE:             ¦ kite                   ¦ false
      arch:t           ¦ * a :ARCHIVE:⏎kite           ¦ kite                   ¦ true
      p:t              ¦ * a⏎DEADLINE: <2026-01-02>   ¦ DEADLINE:              ¦ true
      c:t              ¦ CLOCK: [2026-01-02 10:00]    ¦ CLOCK:                 ¦ true
      d:nil            ¦ :A:⏎kite⏎:END:               ¦ kite                   ¦ false
      d:t              ¦ :LOGBOOK:⏎kite⏎:END:         ¦ kite                   ¦ true
      d:(not "A")      ¦ :A:⏎kite⏎:END:               ¦ kite                   ¦ false
      prop:t           ¦ * a⏎:PROPERTIES:⏎:K: v⏎:END: ¦ K: v                   ¦ true
      <:inactive       ¦ <2026-01-02 Fri>             ¦ 2026                   ¦ false
      <:active         ¦ [2026-01-02 Fri]             ¦ 2026                   ¦ false
      stat:nil         ¦ a [1/2]                      ¦ 1/2                    ¦ false
      f:nil            ¦ a[fn::kite]                  ¦ kite                   ¦ false
      |:nil            ¦ | kite |                     ¦ kite                   ¦ false
      ::nil            ¦ : kite                       ¦ kite                   ¦ false
      *:nil            ¦ *kite*                       ¦ *kite*                 ¦ true
      e:nil            ¦ \\alpha                      ¦ \\alpha                ¦ true
      ^:nil            ¦ a_{b}                        ¦ <sub>                  ¦ false
      ^:{}             ¦ a_b a_{c}                    ¦ a_b a<sub>c</sub>      ¦ true
      tex:nil          ¦ a $kite$                     ¦ kite                   ¦ false
      tex:verbatim     ¦ a $kite$                     ¦ $kite$                 ¦ true
      -:nil            ¦ a -- b                       ¦ --                     ¦ true
      ':t              ¦ "kite"                       ¦ “kite”                 ¦ true
      \\n:t            ¦ a⏎b                          ¦ a<br>                  ¦ true
      html5-fancy:nil  ¦ [[./a.png]]                  ¦ <div class="figure">   ¦ true
      """)
  void aSwitchWorksInTheDocumentAndAsTheHostsDefault(
      String option, String lines, String piece, boolean present) {
    String org = lines.replace('⏎', '\n');
    HtmlExporter.Builder host =
        HtmlExporter.builder().options(ExportOptions.defaults().with(option));

    assertThat(html(org).contains(piece)).as("by default").isEqualTo(!present);
    assertThat(html("#+OPTIONS: " + option + "\n" + org).contains(piece)).isEqualTo(present);
    assertThat(html(export(host, org)).contains(piece)).as("from the host").isEqualTo(present);
  }

  @Test
  void theDocumentOverridesTheHost() {
    HtmlExporter.Builder host =
        HtmlExporter.builder().options(ExportOptions.builder().tableOfContents(0).build());

    assertThat(export(host, "#+OPTIONS: toc:t\n* a").html()).contains("<nav");
  }

  @Test
  void aWrongValueIsReportedAtItsLine() {
    HtmlResult result = export("a\n#+OPTIONS: H:many");

    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("2:1", "H:", "\"many\"", "invalid-option");
  }

  @Test
  void selectTagsKeepOnlyTheirTreesAndTheHeadlinesAbove() {
    String html = html("#+SELECT_TAGS: pub\nintro\n* above\n** chosen :pub:\n*** below\n* other");

    assertThat(html).contains("above", "chosen", "below").doesNotContain("intro", "other");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"* Secret :noexport:", "* COMMENT Secret", "#+EXCLUDE_TAGS: x\n* Secret :x:"})
  void whatIsNotForExportNeverLeaks(String headline) {
    HtmlResult result =
        export(
            HtmlExporter.builder().wholePage(true),
            """
        [[#a]] [[id:b]] [[c]] [fn:d] [[(e)]]
        #+TOC: tables
        %s
        :PROPERTIES:
        :CUSTOM_ID: a
        :ID: b
        :END:
        #+CAPTION: Secret
        #+NAME: c
        | Secret |
        #+BEGIN_SRC sh -n -r
        Secret (ref:e)
        #+END_SRC
        #+NOTE: Secret
        [fn:d] Secret
        """
                .formatted(headline));

    assertThat(result.html() + result.outline() + result.keywords() + result.diagnostics())
        .doesNotContain("Secret");
    assertThat(codes(result)).containsOnly("broken-link", "undefined-footnote");
  }

  @Test
  void whereEmacsAbortsTheRestIsExported() {
    HtmlResult result = export("a {{{nope}}} b[fn:nope]\n#+INCLUDE: nope.org\nthe end");

    assertThat(result.diagnostics()).hasSize(3).allMatch(it -> it.severity() == Severity.ERROR);
    assertThat(result.html()).contains("a {{{nope}}} b[fn:nope]", "the end");
  }

  @Test
  void chineseNeedsNoSpaces() {
    HtmlExporter.Builder joining =
        HtmlExporter.builder().options(ExportOptions.builder().joinCjkLines(true).build());

    assertThat(html("放*風箏*了")).isEqualTo("<p>放*風箏*了</p>");
    assertThat(html(export(Syntax.builder().cjkEmphasis(true), "放*風箏*了")))
        .isEqualTo("<p>放<b>風箏</b>了</p>");
    assertThat(html(export(joining, "風\n箏\nkite\nline"))).isEqualTo("<p>風箏\nkite\nline</p>");
  }

  @Test
  void anInlineTaskIsABox() {
    String org = "*************** TODO Call\nSoon.\n*************** END\n";

    assertThat(html(export(Syntax.builder().inlineTasks(true), org)))
        .isEqualTo(
            "<div class=\"inlinetask\"><b><span class=\"todo TODO\">TODO</span> Call</b><br><p>Soon.</p></div>");
    assertThat(html(export(Syntax.builder().inlineTasks(true), "#+OPTIONS: inline:nil\n" + org)))
        .isEmpty();
  }

  @Test
  void anEntryThatIsReadAgainKeepsTheKeywordsOfAllTodoLines() {
    String org = "#+TODO: A | B\n#+MACRO: m text\n* C First\n#+TODO: C | D\n{{{m}}}\n";
    for (String entry : List.of("* A Second\n", "* A Second\n{{{m}}}\n")) {
      String html = HtmlExporter.create().export(OrgParser.create().parse(org + entry)).html();
      assertThat(html)
          .contains("<span class=\"todo C\">", "<span class=\"todo A\">")
          .doesNotContain("{{{");
    }
  }
}
