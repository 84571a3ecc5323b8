package io.github.org4j.export.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Limits;
import io.github.org4j.export.MacroHandler;
import io.github.org4j.parser.OrgParser;
import java.time.ZonedDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacrosTest {
  private static String text(String page) {
    Expansion expansion = Expansion.of(page);
    assertThat(expansion.trouble()).isEmpty();
    return String.join("¶", expansion.paragraphs());
  }

  @Test
  void argumentsFillTheFirstDefinition() {
    assertThat(text("#+macro: Pair ($2;$1;$3;$)\n#+macro: pair no\n{{{PAIR(a\\,b,c)}}}"))
        .isEqualTo("(c;a,b;;$)");
  }

  @Test
  void aValueMayEndInControlCharacters() {
    String controls = "\u0003\f".repeat(20);
    Expansion.of("#+title: {{{n}}}" + controls).readsAs("#+title: 1" + controls);
  }

  @Test
  void macrosCallOthersExceptInCode() {
    assertThat(text("#+macro: a <$1>\n#+macro: b {{{a($1)}}} ={{{a}}}=\n{{{b(x)}}}"))
        .isEqualTo("<x> {{{a}}}");
  }

  @Test
  void theResultIsReadWithTheTextAroundIt() {
    String macros = "#+macro: star *\n#+macro: h ** $1\n";
    Expansion.of(macros + "* A\nx {{{star}}}y{{{star}}}\n{{{h(B)}}}\nz\n* C")
        .readsAs(macros + "* A\nx *y*\n** B\nz\n* C");
  }

  @Test
  void titlesCaptionsCellsAndParsedKeywordsHaveMacros() {
    String page =
        """
        #+title: %s
        #+keywords: {{{n}}}
        * %s
        :PROPERTIES:
        :EXPORT_TITLE: %s
        :END:
        #+caption: %s
        | %s |
        """;
    Expansion.of(page.replace("%s", "{{{n}}}")).readsAs(page.formatted(1, 2, 3, 4, 5));
  }

  @Test
  void keywordsAreMacros() {
    assertThat(
            text(
                "#+title: A\n#+title: B\n#+macro: title no\n#+email: e\n#+foo: f\n"
                    + "{{{title}}},{{{author}}},{{{email}}},{{{keyword(FOO)}}},{{{input-file}}}"))
        .isEqualTo("A B,,e,f,page.org");
  }

  @Test
  void onlyATimestampAsDateIsFormatted() {
    assertThat(text("#+date: <2020-03-04 Wed>\n{{{date(%B %-d\\, %Y)}}} {{{date}}}"))
        .isEqualTo("March 4, 2020 <2020-03-04 Wed>");
    assertThat(text("#+date: Spring\n{{{date(%Y)}}}")).isEqualTo("Spring");
  }

  @ParameterizedTest
  @CsvSource({
    "%F %T %Z %:z, 2031-02-03 16:05:06 UTC +00:00",
    "%a %^b %e %l%P, Mon FEB  3  4pm",
    "%j %U %W %V %u %q, 034 05 05 06 1 1",
    "%_m %4d %% %Q %, ' 2 0003 % %Q %'"
  })
  void timeFollowsEmacsFormats(String format, String expected) {
    assertThat(TimeFormat.format(format, ZonedDateTime.now(Expansion.CLOCK))).isEqualTo(expected);
  }

  @Test
  void theModificationTimeIsAdmittedToBeUnknown() {
    Expansion expansion = Expansion.of("{{{time(%Y)}}} {{{modification-time(%Y)}}}");
    assertThat(expansion.paragraphs()).containsExactly("2031 2031");
    assertThat(expansion.trouble()).containsExactly("page.org:1 macro-modification-time");
  }

  @Test
  void countersCountHoldAndReset() {
    assertThat(text("{{{n}}} {{{n}}} {{{n(a,5)}}} {{{n(a,-)}}} {{{n(a)}}} {{{n(a,x)}}} {{{n}}}"))
        .isEqualTo("1 2 5 5 6 1 3");
  }

  @Test
  void propertiesComeFromThisEntryOrANamedOne() {
    String page =
        """
        * TODO Kite :red:
        :PROPERTIES:
        :Span: 2m
        :END:
        {{{property(span)}}},{{{property(ITEM)}}},{{{property(TODO)}}},{{{property(CATEGORY)}}}
        ** Line :long:
        {{{property(span)}}},{{{property(span,*Kite)}}},{{{property(ALLTAGS)}}}
        """;
    assertThat(text(page)).isEqualTo("2m,Kite,TODO,page¶,2m,:red:long:");
  }

  @Test
  void troubleCostsOnlyTheCall() {
    Expansion expansion =
        Expansion.of(
            """
            #+macro: lisp (eval (shell-command "ls"))
            #+macro: loop x{{{loop}}}{{{loop}}}
            a{{{lisp}}}{{{lisp}}}
            b{{{nope}}}
            c{{{loop}}}
            d{{{property(p,*Nope)}}}
            """);
    assertThat(expansion.paragraphs()).containsExactly("a\nb\ncx\nd");
    assertThat(expansion.trouble())
        .containsExactly(
            "page.org:3 macro-eval",
            "page.org:4 macro-undefined",
            "page.org:5 macro-cycle",
            "page.org:6 macro-no-entry");
  }

  @Test
  void aCommentedTreeNeitherDefinesNorCalls() {
    Expansion expansion =
        Expansion.of("a{{{title}}}{{{m}}}\n* COMMENT x\n#+title: t\n#+macro: m secret\n{{{nope}}}");
    assertThat(expansion.paragraphs()).startsWith("a");
    assertThat(expansion.trouble()).containsExactly("page.org:1 macro-undefined");
  }

  @Test
  void theHostsMacrosYieldToTextButReplaceLisp() {
    MacroHandler host = call -> "host " + call.name() + call.arguments();
    MacroHandler failing =
        call -> {
          throw new IllegalStateException("down");
        };
    Expansion expansion =
        Expansion.of(
            OrgParser.create()
                .parse("#+macro: a own\n#+macro: b (eval 1)\n{{{a}}} {{{b(1)}}}{{{c}}}"),
            new Expander(
                null,
                Limits.defaults(),
                Map.of("a", host, "b", host, "c", failing),
                Expansion.CLOCK));
    assertThat(expansion.paragraphs()).containsExactly("own host b[1]");
    assertThat(expansion.trouble()).containsExactly(":3 macro-failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "lol"})
  void doublingEndsAtTheLimit(String leaf) {
    StringBuilder page = new StringBuilder("#+macro: m0 " + leaf + "\n");
    for (int i = 1; i <= 50; i++) {
      page.append("#+macro: m%d {{{m%d}}}{{{m%d}}}\n".formatted(i, i - 1, i - 1));
    }
    Expansion expansion =
        Expansion.of(
            page + "a{{{m50}}}b", Map.of(), Limits.builder().expansionSize(50_000).build());
    assertThat(expansion.paragraphs()).containsExactly("ab");
    assertThat(expansion.diagnostics())
        .singleElement()
        .asString()
        .contains("expansionSize (50000)");
  }

  @Test
  void aCallThatGrowsItsArgumentEndsAtTheDepthLimit() {
    Expansion expansion = Expansion.of("#+macro: m {{{m(x$1)}}}\na{{{m}}}");
    assertThat(expansion.diagnostics()).singleElement().asString().contains("nestingDepth");
  }
}
