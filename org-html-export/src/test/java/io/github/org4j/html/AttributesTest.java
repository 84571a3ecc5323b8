package io.github.org4j.html;

import static io.github.org4j.html.Exports.codes;
import static io.github.org4j.html.Exports.dom;
import static io.github.org4j.html.Exports.export;
import static io.github.org4j.html.Exports.html;
import static io.github.org4j.html.Exports.trusted;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Syntax;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ":width 300 :alt A kite: red",
        ":width 300px\n#+ATTR_HTML: :alt A kite: red",
        "width=\"300\" alt=\"A kite: red\"",
        ":alt A kite: red :options \"width=\\\"300\\\"\""
      })
  void everySpellingGivesTheSameImage(String attributes) {
    assertThat(html("#+ATTR_HTML: " + attributes + "\n[[./a.png]]"))
        .isEqualTo("<figure><img src=\"./a.png\" alt=\"A kite: red\" width=\"300\"></figure>");
  }

  @Test
  void eachAttributeReachesTheFirstTagThatItFits() {
    assertThat(
            html(
                "#+ATTR_HTML: :width 10 :rel me\nSee [[./a][a]] [[./b.png]] [[./c][c]] [[./d.png]]"))
        .isEqualTo(
            "<p>See <a href=\"./a\" rel=\"me\">a</a> <img src=\"./b.png\" alt=\"b.png\" width=\"10\"> <a href=\"./c\">c</a> <img src=\"./d.png\" alt=\"d.png\"></p>");
  }

  @Test
  void globalAttributesGoToAnOpeningImageAndAnIdIsWrittenOnce() {
    assertThat(html("#+ATTR_HTML: :class k\n[[./a.png]] text"))
        .isEqualTo("<p><img src=\"./a.png\" alt=\"a.png\" class=\"k\"> text</p>");
    assertThat(html("#+ATTR_HTML: :class k :id i\nSee [[./a][a]]"))
        .isEqualTo("<p class=\"k\" id=\"i\">See <a href=\"./a\" class=\"k\">a</a></p>");
  }

  @Test
  void anAttributeThatFitsNowhereIsDroppedWithAWarning() {
    HtmlResult result = export("#+ATTR_HTML: :width 10\ntext");

    assertThat(html(result)).isEqualTo("<p>text</p>");
    assertThat(codes(result)).containsExactly("misplaced-attribute");
  }

  @Test
  void aTrustedDocumentMayUseAnyName() {
    assertThat(html(export(trusted(), "#+ATTR_HTML: :x-kite red :onclick fly()\ntext")))
        .isEqualTo("<p x-kite=\"red\" onclick=\"fly()\">text</p>");
  }

  @Test
  void theHostSaysWhatAnImageIs() {
    assertThat(html("a [[file:b.JPG]]")).contains("<img src=\"b.JPG\"");
    assertThat(export(HtmlExporter.builder().inlineImages(false), "[[./b.png]]").html())
        .contains("<a href=\"./b.png\"")
        .doesNotContain("<img");
    assertThat(
            dom(export(
                    HtmlExporter.builder().imageExtensions(List.of("jxl")),
                    "[[./a.jxl]] [[./b.png]]"))
                .select("img")
                .eachAttr("src"))
        .containsExactly("./a.jxl");
  }

  @Test
  void aLinkMayHaveItsOwnAttributes() {
    String org = "| [[./a.png][][:width 10]] [[./b][b][:class x]] |";

    assertThat(export(Syntax.builder().linkAttributes(true), org).html())
        .contains(
            "<img src=\"./a.png\" alt=\"a.png\" width=\"10\"> <a href=\"./b\" class=\"x\">b</a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a[1]\n\n[1] b",
        "#+BEGIN_HTML\n<hr>\n#+END_HTML",
        "@<b>a@</b>",
        "#+STYLE: <link>"
      })
  void oldSyntaxGetsAWarningThatNamesTheOption(String org) {
    assertThat(export(org).diagnostics())
        .isNotEmpty()
        .allSatisfy(it -> assertThat(it.toString()).contains("legacy-syntax", "--dialect legacy"));
  }

  @Test
  void attributesInBracesGetTodaysSpelling() {
    assertThat(export("[[./a.jpg{{alt=\"x\"}}]]").diagnostics().toString())
        .contains("link-attributes-in-braces", "#+ATTR_HTML:");
  }
}
