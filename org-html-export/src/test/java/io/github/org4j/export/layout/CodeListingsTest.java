package io.github.org4j.export.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Switches;
import io.github.org4j.export.layout.CodeListing.Line;
import io.github.org4j.parser.OrgParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeListingsTest {
  private static String source(String switches, String code) {
    return "#+begin_src c " + switches + "\n" + code + "#+end_src\n";
  }

  private static CodeListing last(String org) {
    Document document = OrgParser.create().parse(org);
    List<Element> blocks = document.descendants(Element.class);
    return new CodeListings(document.descendants(Element.class)).of(blocks.get(blocks.size() - 1));
  }

  @Test
  void numbersGoOnFromTheLastNumberedBlock() {
    CodeListing listing =
        last(source("-n 87", "a\nb\n") + source("", "c\n") + source("+n 11", "d\n\n"));
    assertThat(listing.lines()).containsExactly(new Line("d", 99, null), new Line("", 100, null));
    assertThat(listing.numberWidth()).isEqualTo(3);
  }

  @Test
  void onlyAWellFormedLabelAtTheEndOfALineCounts() {
    assertThat(last(source("", "a  (ref:g h) \nb (ref:x) c\n(ref:i.j)\n(ref:k) (ref:l)\n")).lines())
        .containsExactly(
            new Line("a", -1, "g h"),
            new Line("b (ref:x) c", -1, null),
            new Line("(ref:i.j)", -1, null),
            new Line("(ref:k)", -1, "l"));
  }

  @Test
  void aBlockChoosesItsLabelFormat() {
    assertThat(last(source("-l \"// %s\"", "a(); // first\nb (ref:x)\n")).lines())
        .containsExactly(new Line("a();", -1, "first"), new Line("b (ref:x)", -1, null));
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, x",
    "-n 7, true, x",
    "-r, false, 2",
    "-n 7 -r, false, 8",
    "-k, true, 2",
    "-n -r -k, true, 2"
  })
  void switchesDecideWhatTheLineAndALinkShow(String switches, boolean shown, String reference) {
    String org = source(switches, "a\nb (ref:x)\n");
    CodeListings listings =
        new CodeListings(OrgParser.create().parse(org).descendants(Element.class));
    assertThat(last(org).showsLabels()).isEqualTo(shown);
    assertThat(listings.reference("x")).hasValue(reference);
    assertThat(listings.reference("y")).isEmpty();
  }

  @Test
  void onlySourceIsIndentedWithSpaces() {
    String code = "a\n  \tb\tc\n";
    assertThat(CodeListings.isPlain(code, Switches.none())).isFalse();
    assertThat(last(source("", code)).lines().get(1).text()).isEqualTo("        b\tc");
    assertThat(last(source("-i", code)).lines().get(1).text()).isEqualTo("  \tb\tc");
    assertThat(last("#+begin_example\n" + code + "#+end_example").lines().get(1).text())
        .isEqualTo("  \tb\tc");
  }
}
