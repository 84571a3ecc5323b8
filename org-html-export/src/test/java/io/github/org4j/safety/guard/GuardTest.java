package io.github.org4j.safety.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import io.github.org4j.safety.UrlPolicy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
  private static final Span PLACE = Source.of("a.org", "").span(0, 0);

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Guard guard = guard(HtmlPolicy.safe());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/a:b",
        "HTTP://example.org",
        "//example.org",
        "a/b:c.html",
        "?q=a:b",
        "#a:b",
        "2021-06-05T07:08 Mill.jpg",
        "mailto:a@example.org",
        ""
      })
  void allowsOrdinaryLinks(String address) {
    assertThat(guard.allowsLink(address, PLACE)).isTrue();
    assertThat(diagnostics).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:x()",
        "JaVaScRiPt:x()",
        " \1javascript:x()",
        "java\tscr\nipt:x()",
        "vbscript:x",
        "data:text/html,x",
        "file:///notes.org",
        "blob:x",
        "view-source:https://example.org"
      })
  void refusesOtherSchemesHoweverSpelled(String address) {
    assertThat(guard.allowsLink(address, PLACE)).isFalse();
    assertThat(guard.allowsEmbedded(address, PLACE)).isFalse();
    assertThat(onlyDiagnostic()).contains("urls(...)", "--trusted", "[unsafe-address]");
  }

  @Test
  void theHostDecidesOnAddresses() {
    UrlPolicy urls = url -> !url.isEmbedded() || url.scheme().isEmpty();
    Guard own = guard(HtmlPolicy.builder().urls(urls).build());

    assertThat(own.allowsLink("zotero://select/1", PLACE)).isTrue();
    assertThat(own.allowsEmbedded("https://example.org/a.png", PLACE)).isFalse();
    assertThat(guard.allowsEmbedded("mailto:a@example.org", PLACE)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"img,width", "img,ALT", "a,target", "p,class", "p,data-note", "p,aria-label"})
  void keepsHarmlessAttributes(String element, String name) {
    assertThat(guard.attribute(element, name, "x", PLACE)).isEqualTo("x");
  }

  @ParameterizedTest
  @CsvSource({
    "img,onerror,--trusted",
    "img,OnLoad,--trusted",
    "img,src,as a link",
    "img,srcset,as a link",
    "a,href,as a link",
    "a,xlink:href,as a link",
    "table,background,as a link",
    "p,data-hx-get,'allowAttributes(\"p\", \"data-hx-get\")'",
    "p,contenteditable,'allowAttributes(\"p\", \"contenteditable\")'",
    "p,data-a onclick,no attribute name",
    "p,data-a\">,no attribute name"
  })
  void dropsOtherAttributesAndNamesTheCure(String element, String name, String cure) {
    assertThat(guard.attribute(element, name, "x", PLACE)).isNull();
    assertThat(onlyDiagnostic()).contains(cure);
  }

  @Test
  void aLinkMayNotAskForItsOpener() {
    assertThat(guard.attribute("a", "rel", "noopener me", PLACE)).isNotNull();
    assertThat(guard.attribute("a", "rel", "me OPENER", PLACE)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "float:right;margin:0px 0px 20px 20px;",
        "display:inline; margin: -0.5em auto",
        "border:2px solid black; border-top-left-radius: 4px",
        "COLOR: rgb(1 2 3 / 50%) !important; background: #fff",
        "width: calc(100% - (2 * 1em)); font-family: \"Noto Sans\", '宋体'"
      })
  void keepsHarmlessStylesAsWritten(String style) {
    assertThat(guard.attribute("p", "style", style, PLACE)).isEqualTo(style);
    assertThat(diagnostics).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "position:fixed",
        "top:0",
        "z-index:9",
        "transform:scale(9)",
        "margin-top:-900px",
        "margin:0 -1e3px",
        "margin:calc(0px - 900px)",
        "background:url(a.png)",
        "background:URL (a.png",
        "background:u\\72l(a.png)",
        "background:image-set('a.png' 1x)",
        "list-style-image:url(a.png)",
        "width:expression(x())",
        "color:red/*",
        "font-family:'open",
        "color:red}",
        "@import 'a.css'"
      })
  void dropsLoadingAndPositioningButKeepsTheRest(String declaration) {
    assertThat(guard.attribute("p", "style", declaration + "; color:red", PLACE))
        .isEqualTo("color:red");
    assertThat(guard.attribute("p", "style", declaration, PLACE)).isNull();
    assertThat(onlyDiagnostic()).contains("[unsafe-style]");
  }

  @Test
  void theHostCanWidenAndNarrowTheLists() {
    Guard own =
        guard(
            HtmlPolicy.builder()
                .allowStyles("grid")
                .forbidStyles("font-size")
                .allowAttributes("*", "TabIndex")
                .forbidAttributes("*", "class")
                .build());

    assertThat(own.attribute("p", "style", "grid-area:a;font-size:9em;font-weight:bold", PLACE))
        .isEqualTo("grid-area:a;font-weight:bold");
    assertThat(own.attribute("p", "tabindex", "1", PLACE)).isEqualTo("1");
    assertThat(own.attribute("p", "class", "a", PLACE)).isNull();
  }

  @Test
  void noBuilderAllowsScript() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HtmlPolicy.builder().allowElements("SCRIPT"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HtmlPolicy.builder().allowAttributes("a", "onclick"));
  }

  @Test
  void checksContainersBlocksAndSettings() {
    assertThat(guard.allowsContainer("section", PLACE)).isTrue();
    assertThat(guard.allowsBlockElement("aside", PLACE)).isTrue();
    assertThat(diagnostics).isEmpty();

    assertThat(guard.allowsContainer("div onclick=x", PLACE)).isFalse();
    assertThat(guard.allowsContainer("td", PLACE)).isFalse();
    assertThat(guard.allowsBlockElement("canvas", PLACE)).isFalse();
    assertThat(guard.allowsSetting("HTML_HEAD", PLACE)).isFalse();
    assertThat(diagnostics).hasSize(4);
  }

  @Test
  void trustPassesEverythingThatIsWellFormed() {
    Guard trusting = guard(HtmlPolicy.trusted());

    assertThat(trusting.allowsLink("javascript:x()", PLACE)).isTrue();
    assertThat(trusting.attribute("p", "@click", "x()", PLACE)).isEqualTo("x()");
    assertThat(trusting.allowsSetting("HTML_HEAD", PLACE)).isTrue();
    assertThat(trusting.finish(List.of(trusting.raw("<script>", PLACE)), id -> true))
        .isEqualTo("<script>");
    assertThat(diagnostics).isEmpty();
    assertThat(trusting.attribute("p", "a b", "x", PLACE)).isNull();
  }

  @Test
  void quotesLittleAndStopsJustPastTheLimit() {
    for (int i = 0; i < 2000; i++) {
      guard.allowsLink("x:" + i + "y".repeat(1000), PLACE);
    }

    assertThat(diagnostics).hasSize(Limits.defaults().diagnostics() + 1);
    assertThat(diagnostics.get(0).message()).hasSizeLessThan(300);
  }

  private Guard guard(HtmlPolicy policy) {
    return new Guard(policy, Limits.defaults(), "", diagnostics::add);
  }

  private String onlyDiagnostic() {
    assertThat(diagnostics).hasSize(1);
    return diagnostics.get(0).toString();
  }
}
