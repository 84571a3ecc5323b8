package io.github.org4j.html;

import static io.github.org4j.html.Exports.export;
import static io.github.org4j.html.Exports.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Text;
import io.github.org4j.export.CitationHandler;
import java.util.List;
import org.junit.jupiter.api.Test;

class HooksTest {
  private static final String CODE = "#+BEGIN_SRC emacs-lisp\n(a \"<\n>\")\n#+END_SRC";

  @Test
  void aHookChangesAttributesAndTheyAreEscaped() {
    AttributeHook hook =
        tag -> {
          if (tag.node() instanceof PlainList) {
            tag.addClass("tight");
            tag.attributes().put("title", "\"<" + tag.name());
          }
        };

    assertThat(html(export(HtmlExporter.builder().attributes(hook), "- a")))
        .isEqualTo("<ul class=\"org-ul tight\" title=\"&quot;&lt;ul\"><li>a</li></ul>");
  }

  @Test
  void aRendererTakesOverANodeAndLeavesItsChildrenToTheDefault() {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder()
            .renderer(
                Bold.class,
                bold -> bold.html("<strong>").renderChildren().text("<").html("</strong>"))
            .renderer(
                Paragraph.class,
                paragraph -> paragraph.html("<div>").renderDefault().html("</div>"));

    assertThat(html(export(exporter, "*a /b/*")))
        .isEqualTo("<div><p><strong>a <i>b</i>&lt;</strong></p></div>");
  }

  @Test
  void aRendererOfHeadlinesIsShownNothingThatIsHidden() {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder()
            .renderer(
                Headline.class,
                entry ->
                    entry
                        .html("<div id=\"")
                        .text(entry.id().orElseThrow())
                        .html("\">")
                        .renderChildren()
                        .html("</div>"));

    assertThat(html(export(exporter, "#+OPTIONS: toc:nil\n* Open\n* Secret :noexport:")))
        .isEqualTo("<div id=\"open\">Open</div>");
  }

  @Test
  void theReadyHighlighterNamesTheLanguageAsScriptsKnowIt() {
    assertThat(export(HtmlExporter.builder().highlighter(Highlighter.languageClass()), CODE).html())
        .contains("<pre class=\"src src-emacs-lisp\"><code class=\"language-lisp\">(a \"&lt;\n");
  }

  @Test
  void aMarkIsSplitAtLineEndsAndEscaped() {
    Highlighter strings =
        code -> code.mark(code.code().indexOf('"'), code.code().lastIndexOf('"') + 1, "s");

    assertThat(export(HtmlExporter.builder().highlighter(strings), CODE).html())
        .contains("(a <span class=\"s\">\"&lt;</span>\n<span class=\"s\">&gt;\"</span>)\n");
  }

  @Test
  void aHighlightersMarkupMustKeepTheLines() {
    assertThatThrownBy(
            () -> export(HtmlExporter.builder().highlighter(code -> code.html("one line")), CODE))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("line ends");
  }

  @Test
  void aCitationShowsItsKeysOrWhatTheHostSays() {
    String org = "[cite:see @doe p. 3; @roe] [cite/t:@roe]";
    CitationHandler numbers =
        request ->
            List.of(
                Text.of(
                    "<"
                        + request
                            .citedKeys()
                            .indexOf(request.citation().references().get(0).key())));

    assertThat(html(org)).isEqualTo("<p>(see doe p. 3; roe) roe</p>");
    assertThat(html(export(HtmlExporter.builder().citations(numbers), org)))
        .isEqualTo("<p>&lt;0 &lt;1</p>");
  }

  @Test
  void theHostsMacroGivesOrgText() {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder().macro("Key", call -> "~" + call.arguments().get(0) + "~");

    assertThat(html(export(exporter, "{{{key(<)}}}"))).isEqualTo("<p><code>&lt;</code></p>");
  }
}
