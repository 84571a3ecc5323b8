package io.github.org4j.safety;

import static io.github.org4j.safety.Pages.codes;
import static io.github.org4j.safety.Pages.export;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.FileSource;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.link.Resolution;
import io.github.org4j.parser.OrgParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a stranger may type, from the text to the page, with the default policy. */
class StrangersPageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      @@html:<script>alert(1)</script>@@                          ¦ unsafe-element
      @@html:<scr@@@@html:ipt>alert(1)</script>@@                 ¦ unsafe-element
      ⏎#+HTML: <img src=a onerror=alert(1)>                       ¦ unsafe-attribute
      ⏎#+BEGIN_EXPORT html⏎<iframe src=a></iframe>⏎#+END_EXPORT   ¦ unsafe-element
      ⏎#+MACRO: m @@html:<a href="$1">a</a>@@⏎{{{m(javascript:a)}}} ¦ unsafe-address
      ⏎#+INCLUDE: script.html export html                         ¦ unsafe-element
      ⏎#+LINK: j javascript:%s⏎[[j:alert(1)][a]]                  ¦ unknown-link-type
      [[any:javascript:alert(1)][a]]                              ¦ unsafe-address
      ⏎#+ATTR_HTML: :onclick alert(1)⏎a                           ¦ unsafe-attribute
      ⏎#+ATTR_HTML: :href javascript:a⏎[[./a][a]]                 ¦ unsafe-attribute
      ⏎#+ATTR_HTML: :style background:url(a)⏎a                    ¦ unsafe-style
      ⏎#+HTML_HEAD: <script>alert(1)</script>                     ¦ unsafe-setting
      ⏎#+HTML_MATHJAX: path:https://example.org/a.js⏎$x$          ¦ unsafe-setting
      ⏎#+HTML_LINK_HOME: javascript:alert(1)                      ¦ unsafe-address
      ⏎#+HTML_DOCTYPE: <script>alert(1)</script>                  ¦ invalid-option
      ⏎#+HTML_CONTAINER: script⏎* a                               ¦ unsafe-container
      """)
  void whatIsDroppedIsReported(String lines, String code) {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder()
            .wholePage(true)
            .styleSheet("")
            .files(FileSource.of(Map.of("script.html", "<script>alert(1)</script>")))
            .resolver("any", request -> Resolution.address(request.link().path()));
    HtmlResult result = export(exporter, lines.replace('⏎', '\n'));

    PageRules.checkWholePage(result.html());
    assertThat(codes(result)).contains(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+TITLE: %s",
        "#+AUTHOR: %s",
        "#+DESCRIPTION: %s",
        "#+LANGUAGE: %s",
        "#+HTML_CONTENT_CLASS: %s",
        "* a\n:PROPERTIES:\n:CUSTOM_ID: %s\n:END:",
        "* a\n:PROPERTIES:\n:ID: %s\n:END:",
        "* a\n:PROPERTIES:\n:HTML_CONTAINER_CLASS: %s\n:END:",
        "#+NAME: %s\n| a |",
        "#+BEGIN_SRC %s\na\n#+END_SRC",
        "src_%s[:exports code]{a}",
        "#+BEGIN_%s\na\n#+END_%<s",
        "#+ATTR_HTML: :class %s\na",
        "#+ATTR_HTML: :alt %s\n[[./a.png]]",
        "[[https://example.org/%s]]",
        "\\(%s\\)",
        "\\begin{a}\n%s\n\\end{a}",
        "[[%s]]",
        "- a\n- %s :: b"
      })
  void textStaysTextWhereverItLands(String pattern) {
    String page =
        export(
                HtmlExporter.builder().wholePage(true).styleSheet(""),
                pattern.formatted("a\"'></title><script>"))
            .html();

    PageRules.checkWholePage(page);
    assertThat(page).contains("script").doesNotContain("<script");
  }

  @Test
  void anOrdinaryPageComesOutAsATrustedOneDoes() {
    String org =
        """
        Press @@html:<kbd>@@Esc@@html:</kbd>@@.
        #+HTML: <details><summary>More</summary>
        #+ATTR_HTML: :style float:left; margin:1em; :width 30 :data-kind photo
        [[https://example.org/a.png]]
        #+HTML: </details>
        """;
    HtmlResult safe = export(org);

    assertThat(safe.diagnostics()).isEmpty();
    assertThat(safe.html())
        .contains("<kbd>Esc</kbd>")
        .isEqualTo(export(HtmlExporter.builder().policy(HtmlPolicy.trusted()), org).html());
  }

  @Test
  void anAddressIsNeverAskedOfTheFileSource() {
    List<String> asked = new ArrayList<>();
    FileSource files =
        request -> {
          asked.add(request.path());
          return Optional.empty();
        };
    String org =
        "#+SETUPFILE: https://example.org/a.setup\n#+INCLUDE: https://example.org/a.org\n#+INCLUDE: b.org";
    HtmlResult result =
        HtmlExporter.builder()
            .files(files)
            .build()
            .export(OrgParser.builder().files(files).build().parse(org));

    assertThat(asked).containsExactly("b.org");
    assertThat(result.diagnostics()).hasSize(3);
  }

  @Test
  void sectionsWithoutRawHtmlComeThroughCleaningWholeAndKeepTheirIds() {
    String sections =
        ("* Plain\n" + "A line with [[https://example.org][a link]].\n".repeat(300)).repeat(5);
    String org =
        sections
            + "* Raw\n#+HTML: <div class=\"box\">\n"
            + sections.replace("* ", "** ")
            + "* End\n";

    assertThat(export(org + "#+HTML: <hr id=\"plain-2\"><?plain 0><p title=\"<?plain 0>\">").html())
        .containsOnlyOnce(" id=\"plain-2\"")
        .doesNotContain("<?")
        .satisfies(PageRules::check)
        .satisfies(html -> assertThat(html.split(">a link<", -1)).hasSize(3_001));
  }

  @Test
  void theHostCanForbidAnElementWhoseTextStays() {
    HtmlPolicy policy = HtmlPolicy.builder().forbidElements("KBD").build();
    HtmlResult result = export(HtmlExporter.builder().policy(policy), "@@html:<kbd>q</kbd>@@");
    assertThat(result.html()).isEqualTo("<p>\nq\n</p>\n");
    assertThat(codes(result)).containsExactly("unsafe-element");
  }
}
