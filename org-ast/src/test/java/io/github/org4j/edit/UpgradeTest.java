package io.github.org4j.edit;

import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpgradeTest {
  private static Upgrade upgrade(String text) {
    return Upgrade.of(Source.of("old.org", text));
  }

  private static void assertUpgrades(String old, String modern) {
    Upgrade upgrade = upgrade(old);

    assertThat(upgrade.text()).isEqualTo(modern);
    assertThat(upgrade.diagnostics()).isEmpty();
    assertThat(parse(modern).diagnostics()).isEmpty();
    assertThat(upgrade(modern).changed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          ATTR_HTML: alt="A kite" width=200        → ATTR_HTML: :alt A kite :width 200
          attr_html:  title='a "b"', alt="" ismap  → attr_html:  :title a "b" :alt "" :ismap ismap
          ATTR_HTML: title="R&amp;D &#233;"        → ATTR_HTML: :title R&D é
          ATTR_HTML: :options "class=\\"wide\\""   → ATTR_HTML: :class wide
          ATTR_LaTeX: width=5cm,angle=90 wrap      → ATTR_LaTeX: :width 5cm :float wrap :options angle=90
          LABEL: fig:kite                          → NAME: fig:kite
          label: fig:kite                          → name: fig:kite
          STYLE: <link rel="stylesheet">           → HTML_HEAD: <link rel="stylesheet">
          LINK_UP: index.html                      → HTML_LINK_UP: index.html
          EXPORT_EXCLUDE_TAGS: draft               → EXCLUDE_TAGS: draft
          TITLE: A @<i>kite@</i>                   → TITLE: A @@html:<i>@@kite@@html:</i>@@
          """)
  void upgradesAKeyword(String old, String modern) {
    assertUpgrades("#+" + old + "\r\n[[./a.png]]", "#+" + modern + "\r\n[[./a.png]]");
  }

  @Test
  void upgradesTheNamesOfTablesAndCode() {
    assertUpgrades(
        "#+TBLNAME: a\n| 1 |\n#+source: b\n#+begin_src sh\n#+end_src\n",
        "#+NAME: a\n| 1 |\n#+name: b\n#+begin_src sh\n#+end_src\n");
  }

  @Test
  void upgradesTheFootnotesThatAreDefined() {
    assertUpgrades(
        "Wind[1], =a[1]= and [7].\n\n[1] Ten knots.\n",
        "Wind[fn:1], =a[1]= and [7].\n\n[fn:1] Ten knots.\n");
  }

  @Test
  void keepsANumberApartFromTheSameLabel() {
    assertUpgrades(
        "A[1] B[fn:1]\n\n[1] a\n[fn:1] b\n", "A[fn:1-2] B[fn:1]\n\n[fn:1-2] a\n[fn:1] b\n");
  }

  @Test
  void upgradesRawOutput() {
    assertUpgrades(
        "#+LABEL: a\n#+BEGIN_HTML\n@<hr>\n#+END_HTML\n  #+begin_latex\n  x\n  #+end_latex\nA@<br />b\n",
        "#+NAME: a\n#+BEGIN_EXPORT html\n@<hr>\n#+END_EXPORT\n  #+begin_export latex\n  x\n  #+end_export\nA@@html:<br />@@b\n");
  }

  @Test
  void movesAttributesOutOfALink() {
    assertUpgrades(
        "#+CAPTION: c\r\n[[./a.png{{alt=\"x\"}}]]\r\n",
        "#+CAPTION: c\r\n#+ATTR_HTML: :alt x\r\n[[./a.png]]\r\n");
    assertUpgrades(
        "- See [[./a.png{{alt=\"x\"}}]]\n", "-\n  #+ATTR_HTML: :alt x\n  See [[./a.png]]\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+begin_src org\n,#+LABEL: a\n@<b>\n#+end_src\n: [1] a\n~@<b>~ mail@<3\n",
        "#+ATTR_HTML: :alt a=\"b\"\n#+ATTR_HTML: :title c\n[[./a.png]]\n",
        "#+SOURCE: https://example.org\n#+TITLE: Kites\n\n#+DATA: none\nText\n"
      })
  void leavesTodaysSyntaxAlone(String text) {
    assertUpgrades(text, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          Text\\n#+ATTR_HTML: a="b"\\n[[./a.png]] → 2:1  → inside a paragraph
          [[a]] [[./a.png{{alt="x"}}]]            → 1:16 → only the first link
          | [[./a.png{{alt="x"}}]] |              → 1:12 → a paragraph of its own
          - | [[./a.png{{alt="x"}}]]              → 1:14 → a paragraph of its own
          '#+ATTR_HTML: alt="a :b c"\\nText'      → 1:14 → starts with a colon
          '#+ATTR_HTML: alt="open\\nText'         → 1:14 → can't be read
          @<a title="@@">                         → 1:1  → can't hold @@
          """)
  void reportsWhatHasNoModernSpelling(String lines, String place, String cause) {
    Upgrade upgrade = upgrade(lines.replace("\\n", "\n"));

    assertThat(upgrade.changed()).isFalse();
    assertThat(upgrade.diagnostics())
        .singleElement()
        .asString()
        .startsWith("old.org:" + place + ": warning: ")
        .contains(cause)
        .endsWith("[not-upgraded]");
  }
}
