package io.github.org4j.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Source;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.parser.OrgParser;
import io.github.org4j.safety.HtmlPolicy;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInLinksTest {
  private static Element export(String org, FileLinks files) {
    HtmlExporter exporter =
        HtmlExporter.builder().policy(HtmlPolicy.trusted()).fileLinks(files).build();
    Source source = Source.of("posts/mill.org", "#+OPTIONS: toc:nil\n\n" + org);
    return Jsoup.parseBodyFragment(exporter.export(OrgParser.create().parse(source)).html()).body();
  }

  private static Element link(String target) {
    return export("[[" + target + "]]", FileLinks.orgToHtml()).expectFirst("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          https://e.org/a b?x=1&y=ü#f => https://e.org/a%20b?x=1&y=%C3%BC#f
          https://e.org/a%20b%zz{x}|"<> => https://e.org/a%20b%zz%7Bx%7D%7C%22%3C%3E
          https://e.org/😀 => https://e.org/%F0%9F%98%80
          HTTPS://Me@E.org:443/Path => https://Me@e.org/Path
          http://e.org:443/a#b#c => http://e.org:443/a#b%23c
          mailto:a@E.org?subject=x y => mailto:a@E.org?subject=x%20y
          doi:10.1000/182 => https://doi.org/10.1000/182
          irc:/irc.libera.chat/#emacs => irc:/irc.libera.chat/#emacs
          info:org#Some Node => https://www.gnu.org/software/emacs/manual/html_mono/org.html#Some-Node
          info:org::1 a_b => https://www.gnu.org/software/emacs/manual/html_mono/org.html#g_t1-a_005fb
          info:gawk => gawk.html#Top
          file:b.org => b.html
          ./B.ORG => ./B.html
          file:b.org.gpg => b.html
          file:../b.org::#two => ../b.html#two
          file:b.org::*Two => b.html
          file:page.html#top => page.html#top
          file:kite.pdf?raw=true => kite.pdf?raw=true
          file:/etc/x.org => file:///etc/x.html
          file:https://e.org/a.org => https://e.org/a.org
          """)
  void givesTheAddressThatEmacsGives(String target, String address) {
    assertThat(link(target).attr("href")).isEqualTo(address);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a b.pdf => a%20b.pdf
          100%.org => 100%25.html
          a%20b.pdf => a%2520b.pdf
          C#.org => C%23.html
          v1.x#2.pdf => v1.x%232.pdf
          why?.txt => why%3F.txt
          a\\[1\\].pdf => a%5B1%5D.pdf
          café/日.org => caf%C3%A9/%E6%97%A5.html
          note: one.txt => ./note:%20one.txt
          """)
  void encodesFileNames(String name, String address) {
    assertThat(link("file:" + name).attr("href")).isEqualTo(address);
  }

  @Test
  void showsAFileByItsReadableName() {
    assertThat(link("file:café au lait.org").text()).isEqualTo("café au lait.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[shell:ls]]", "[[elisp:(beep)]]", "[[run:ls]]", "<SHELL:ls>"})
  void neverMakesACommandLive(String link) {
    Element page = export("#+LINK: run shell:%s\n" + link, FileLinks.orgToHtml());

    assertThat(page.select("a")).isEmpty();
    assertThat(page.text()).matches("shell:ls|elisp:\\(beep\\)");
  }

  @Test
  void findsAnAttachmentInTheFolderOfItsEntry() {
    String org =
        """
        * By ID
        :PROPERTIES:
        :ID: abcdef
        :END:
        [[attachment:a b.png]]
        ** Inherited
        [[attachment:b.pdf]]
        * By name
        :PROPERTIES:
        :ID: 123456
        :DIR: ../files
        :END:
        [[attachment:c.org::#top]]
        """;

    Element page = export(org, FileLinks.orgToHtml());

    assertThat(page.select("img").eachAttr("src")).containsExactly("data/ab/cdef/a%20b.png");
    assertThat(page.select("a[href]").eachAttr("href"))
        .containsExactly("data/ab/cdef/b.pdf", "../files/c.html#top");
  }

  @Test
  void hasSeparateBasesForLinksAndImages() {
    FileLinks forge = FileLinks.asWritten().withLinkBase("/blob").withImageBase("/raw/");

    Element page = export("[[../a.org][a]] [[./a.png]] [[./a.png][b]] [[/docs/][c]]", forge);

    assertThat(page.select("a").eachAttr("href"))
        .containsExactly("/blob/a.org", "/blob/posts/a.png", "/blob/docs/");
    assertThat(page.select("img").eachAttr("src")).containsExactly("/raw/posts/a.png");
  }

  @Test
  void encodesWhatTheHostsMappingReturns() {
    FileLinks wiki =
        FileLinks.mapped(path -> path.replace(".org", "").toUpperCase(Locale.ROOT))
            .withLinkBase("/wiki");

    assertThat(export("[[file:a b.org::#x]]", wiki).select("a").attr("href"))
        .isEqualTo("/wiki/POSTS/A%20B#x");
  }
}
