package io.github.org4j.safety.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.org4j.Diagnostic;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.safety.HtmlPolicy;
import io.github.org4j.safety.PageRules;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these pages, raw HTML stands between « and », and the rest is the exporter's. */
class RawHtmlTest {
  private static final Pattern RAW = Pattern.compile("(?s)«(.*?)»");

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private HtmlPolicy policy = HtmlPolicy.safe();
  private Limits limits = Limits.defaults();
  private String idPrefix = "";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>«<kbd>»x«</kbd>»</p>",
        "<p>«<kb»«d title=\"»a«\">»<b>x</b>«</kbd>»</p>",
        "«<details open=\"\"><summary>S</summary>»\n<p>&hellip;&#8203;</p>\n«</details>»",
        "«<a href=\"https://example.org/?a=1&amp;b\"><img src=\"a.png\" srcset=\"b.png 2x\" /></a>»",
        "<ul>\n<li id=\"a\">«<b>»x«</b>»</li>\n<li>y</li>\n</ul>",
        "<table><colgroup><col></colgroup><tbody><tr><td>«<br>»</td></tr></tbody></table>",
        "«<pre>\n\na &lt; b</pre><!--more-->»",
        "«<ruby>漢<rt>kan</rt></ruby><ul><li><div><ol><li>x</li></ol></div></li></ul>»"
      })
  void keepsOrdinaryMarkupAsWritten(String page) {
    assertThat(clean(page)).isEqualTo(page.replaceAll("[«»]", ""));
    assertThat(diagnostics).isEmpty();
  }

  @Test
  void leavesWhatTheHostsHooksWroteAlone() {
    String page =
        "<div onclick='a>b' x><script>if (a<b) c('</div>')</script><svg viewBox=\"0 0 1 1\"><path/>"
            + "</svg><!-- <b> --><button>«<i>x</i>»</button><iframe src=\"x:y\"></iframe></div>";

    assertThat(clean(page)).isEqualTo(page.replaceAll("[«»]", ""));
    assertThat(diagnostics).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a«<script>x()</script>»b                  | ab                      | unsafe-element
          «<scr»«ipt>»x()«</script>»                | ``                      | unsafe-element
          «<style>p{}</style><form>a</form>»        | a                       | unsafe-element
          «<svg><a href=a><script>x()</script></a></svg>» | ``                | unsafe-element
          «<iframe src=a>b</iframe>»                | ``                      | unsafe-element
          «<!--[if IE]><script>x()</script>-->»     | ``                      | unsafe-element
          «<img src=a »«onerror=x()>»               | <img src="a">           | unsafe-attribute
          «<a href=' java&#x09;script&colon;x'>a</a>» | <a>a</a>              | unsafe-address
          «<img srcset='a.png 1x,data:x 2x'>»       | <img>                   | unsafe-address
          «<p style='position:fixed;color:red'>»    | <p style="color:red"></p> | unsafe-style
          «<li>a</li>»                              | a                       | malformed-html
          «<b id=a></b>»<i id="a"></i>              | <b></b><i id="a"></i>   | malformed-html
          «<b id=a></b><b id=a></b>»                | <b id="a"></b><b></b>   | malformed-html
          «<b title='»<i>x</i>«'>»                  | <i>x</i>'&gt;           | malformed-html
          """)
  void dropsAndReports(String page, String expected, String code) {
    assertThat(clean(page)).isEqualTo(expected);
    assertThat(diagnostics).extracting(Diagnostic::code).containsOnly(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "</div></td></tr></table></li></section></body></html>",
        "<div><div><table><tr><td><b><a href=a>",
        "<div><li></li></div>",
        "<ul><li><div><button><li></li></button></div></li></ul>",
        "<h1><div><h2><button><h3></h3></button></h2></div></h1>",
        "<table><template><table></table></template></table>",
        "<ruby><dl><dd><object><rt></rt></object></dd></dl></ruby>",
        "<noscript><p title='</noscript><img src=a onerror=x()>'>",
        "<math><mtext><table><mglyph><style><img src=a onerror=x()>"
      })
  void cannotReachTheHostsElements(String raw) {
    PageRules.check(clean("«" + raw + "»<p>after</p>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<!-- a", "<script>", "<textarea>", "<plaintext>", "<a href='", "<b", "<title>"})
  void anOpenEndDoesNotSwallowThePage(String raw) {
    String html = clean("<p>«<i>»a«</i>»</p>«" + raw + "»<p>b</p><p>«<u>»c«</u>»</p>");

    assertThat(html).startsWith("<p><i>a</i></p>").endsWith("<p>b</p><p><u>c</u></p>");
    assertThat(diagnostics).extracting(Diagnostic::code).contains("malformed-html");
  }

  @Test
  void aCommentAroundOrgTextHidesIt() {
    assertThat(clean("«<!--»<p>draft</p>«-->»<p>b</p>")).isEqualTo("<p>b</p>");
    assertThat(diagnostics.toString()).contains("is not shown");
  }

  @Test
  void anUnclosedLinkEndsAtTheNextOne() {
    assertThat(clean("«<a href=a>»x<p><a href=\"b\">y</a></p>"))
        .isEqualTo("<a href=\"a\">x</a><p><a href=\"b\">y</a></p>");
  }

  @Test
  void idsAndReferencesGetThePrefix() {
    idPrefix = "doc-";

    assertThat(clean("<code> id=\"doc-a\"</code>«<a id=a name=b href=#c aria-owns='d e'></a>»"))
        .endsWith("<a id=\"doc-a\" name=\"doc-b\" href=\"#doc-c\" aria-owns=\"doc-d doc-e\"></a>");
  }

  @Test
  void theAdviceOfADiagnosticWorks() {
    String page = "«<iframe src=https://example.org/></iframe><iframe src=javascript:x></iframe>»";
    clean(page);
    assertThat(diagnostics.get(0).message()).contains("allowElements(\"iframe\")");

    policy = HtmlPolicy.builder().allowElements("iframe").allowAttributes("iframe", "src").build();
    assertThat(clean(page))
        .isEqualTo("<iframe src=\"https://example.org/\"></iframe><iframe></iframe>");
  }

  @Test
  void aDiagnosticPointsAtTheTag() {
    clean("text\n«<p>\n  <b>a</b> <blink>»");

    assertThat(diagnostics.toString()).contains("a.org:3:12: warning: the element <blink>");
  }

  @Test
  void rawHtmlCanBeTurnedOff() {
    policy = HtmlPolicy.builder().rawHtml(false).build();

    assertThat(clean("<p>«<b>»a</p>")).isEqualTo("<p>a</p>");
    assertThat(diagnostics).extracting(Diagnostic::code).containsExactly("raw-html-off");
  }

  @Test
  void clonedFormattingCountsAgainstTheLimit() {
    limits = Limits.builder().htmlNodes(1000).build();
    String page = "<p>a</p>«<p><b title=" + "t".repeat(6400) + ">" + "<p>x".repeat(20) + "»";

    assertThat(clean(page)).isEqualTo("<p>a</p>");
    assertThat(diagnostics.toString()).contains("htmlNodes (1000)", "[html-limit]");
  }

  @Test
  void rawHtmlCountsAsOutput() {
    limits = Limits.builder().outputSize(100).build();

    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(() -> clean("«" + "&".repeat(50) + "»"))
        .withMessageContaining("outputSize");
  }

  @Property(seed = "6", tries = 1000)
  void anySoupObeysTheRules(@ForAll("soup") String a, @ForAll("soup") String b) {
    String page =
        "<div id=\"a\"><h2>«%s»</h2><p><a href=\"#a\">x</a></p>«%s»<ul><li>y«%s»</li></ul></div>";

    PageRules.check(clean(page.formatted(a, b, a)));
  }

  @Property(seed = "6", tries = 1000)
  void orgContentSurvivesAnySoup(@ForAll("soup") String soup) {
    String html = clean("«" + soup + "»<table><tbody><tr><td>kept</td></tr></tbody></table>");

    assertThat(Jsoup.parse(html).text()).contains("kept");
    PageRules.check(html);
  }

  @Provide
  Arbitrary<String> soup() {
    Arbitrary<String> names =
        Arbitraries.of(
            ("a b p div span h1 h2 ul li dl dd table tbody tr td caption colgroup col ruby rt pre"
                    + " button object template select option form svg math mtext foreignObject"
                    + " script style noscript textarea title img hr wbr br body frameset nobr")
                .split(" ", -1));
    Arbitrary<String> scraps =
        Arbitraries.of(
            "x",
            "<",
            ">",
            "'",
            "\"",
            "<!--",
            "-->",
            "<![CDATA[",
            "<img src=a ",
            "onload=x()",
            "<a id=a href=javascript:x>",
            "&lt;",
            "\n",
            "<?raw 0>");
    return Arbitraries.oneOf(
            names.map(name -> "<" + name + ">"),
            names.map(name -> "<" + name + ">"),
            names.map(name -> "</" + name + ">"),
            scraps)
        .list()
        .ofMaxSize(12)
        .map(tokens -> String.join("", tokens));
  }

  private String clean(String page) {
    Source source = Source.of("a.org", page);
    Guard guard = new Guard(policy, limits, idPrefix, diagnostics::add);
    return guard.finish(
        List.of(
            RAW.matcher(page)
                .replaceAll(raw -> guard.raw(raw.group(1), source.span(raw.start(), raw.end())))),
        id -> true);
  }
}
