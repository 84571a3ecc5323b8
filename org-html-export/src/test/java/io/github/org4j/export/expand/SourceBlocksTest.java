package io.github.org4j.export.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Limits;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.SourceBlock;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceBlocksTest {
  private static String block(String arguments, String code) {
    return "#+begin_src sh " + arguments + "\n" + code + "\n#+end_src\n";
  }

  private static String named(String name, String arguments, String code) {
    return "#+name: " + name + "\n" + block(":exports none " + arguments, code);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, 0",
    ":exports code, 1, 0",
    ":exports results, 0, 1",
    ":exports both, 1, 1",
    ":exports none, 0, 0",
    ":exports odd, 1, 1"
  })
  void exportsChoosesCodeAndResult(String arguments, int blocks, int results) {
    Document document = Expansion.of(block(arguments, "ls") + "\n#+RESULTS:\n: a\n").document();
    assertThat(document.descendants(SourceBlock.class)).hasSize(blocks);
    assertThat(document.descendants(FixedWidth.class)).hasSize(results);
  }

  @Test
  void headerArgumentsAreInherited() {
    String page =
        "#+property: header-args :exports none\n#+property: header-args:R :exports code\n"
            + block("", "hidden")
            + "#+begin_src r\nby language\n#+end_src\n"
            + "* A\n:PROPERTIES:\n:header-args: :dir x\n:END:\n** B\n"
            + block("", "replaced")
            + "* C\n:PROPERTIES:\n:header-args+: :dir x\n:END:\n"
            + block("", "extended")
            + "#+header: :exports none\n#+header: :exports code\n"
            + block(":exports none", "last header")
            + "* D :ARCHIVE:\n"
            + block("", "archived")
            + "* COMMENT E\n#+property: header-args:sh :exports code\n";
    assertThat(Expansion.of(page).code())
        .containsExactly("by language\n", "replaced\n", "last header\n", "archived\n");
  }

  @Test
  void aNamedResultIsFoundAnywhereAndOnlyByItsName() {
    String code = "#+name: A\n" + block("", "ls");
    Expansion.of(code + "#+RESULTS:\n: other\n* B\n#+RESULTS: a\n| mine |\n\nText")
        .readsAs(code + "#+RESULTS:\n: other\n* B\n\nText");
  }

  @Test
  void ofAParagraphAsResultOnlyALinkGoes() {
    String code = block("", "ls");
    Expansion.of(code + "#+RESULTS:\n[[file:a.png]]\nText\n" + code + "#+RESULTS:\nRaw")
        .readsAs(code + "Text\n" + code + "Raw");
  }

  @Test
  void whatSurroundsAHiddenBlockMeets() {
    String hidden = block(":exports none", "ls");
    Expansion.of("a\n" + hidden + "\nb\n\n- c\n\n" + hidden + "\n- d")
        .readsAs("a\nb\n\n- c\n\n- d");
  }

  @Test
  void callsLeaveTheirResults() {
    Expansion.of("#+call: f()\n\n#+RESULTS:\n: a\n\n#+call: f() :exports none\n\n#+RESULTS:\n: b\n")
        .readsAs("#+RESULTS:\n: a\n");
  }

  @Test
  void inlineCodeShowsItsResultByDefault() {
    Expansion.of(
            "a src_sh{x} {{{results(=1=)}}} b src_sh[:exports code]{y} {{{results(2)}}}"
                + " c src_sh[:exports none]{z} {{{results(3)}}} d call_f() {{{results(4,5)}}}")
        .readsAs("a =1= b src_sh[:exports code]{y} c d 4,5");
  }

  @Test
  void nowebRepeatsWhatPrecedesAReference() {
    String chunk = named("two", "", "a\n,* b");
    assertThat(
            Expansion.of(
                    chunk
                        + block(":noweb yes", "# <<two>>;")
                        + block(":noweb yes :noweb-prefix no", "# <<TWO>>")
                        + block(":noweb strip-export", "x <<two>>y")
                        + block(":noweb tangle", "<<two>>")
                        + block(":noweb yes", "cat << EOF >> log"))
                .code())
        .containsExactly(
            "# a\n# * b;\n", "# a\n* b\n", "x y\n", "<<two>>\n", "cat << EOF >> log\n");
  }

  @Test
  void blocksThatShareAReferenceAreJoined() {
    String page =
        block(":exports none :noweb-ref all :noweb-sep \";\"", "a")
            + block(":exports none :noweb-ref all :noweb yes", "<<bb>>")
            + block(":exports none :noweb-ref all", "<<bb>>")
            + named("bb", "", "b")
            + block(":noweb yes", "<<all>>");
    assertThat(Expansion.of(page).code()).containsExactly("a;b\n<<bb>>\n");
  }

  @Test
  void nothingIsTakenFromACommentedTree() {
    Expansion expansion =
        Expansion.of(
            block(":noweb yes", "<<key>><<notes>>")
                + "* Notes\n:PROPERTIES:\n:CUSTOM_ID: notes\n:END:\nopen\n** COMMENT x\n"
                + named("key", "", "secret"));
    assertThat(expansion.code()).startsWith("open\n\n");
    assertThat(expansion.trouble()).containsExactly("page.org:1 noweb-undefined");
  }

  @Test
  void cyclesAndCallsAreReported() {
    Expansion expansion =
        Expansion.of(
            block(":noweb yes", "<<aa>> <<aa(n=1)>>.") + named("aa", ":noweb yes", "x<<aa>>"));
    assertThat(expansion.code()).containsExactly("x .\n");
    assertThat(expansion.trouble())
        .containsExactly("page.org:1 noweb-cycle", "page.org:1 code-not-run");
  }

  @Test
  void doublingEndsAtTheLimit() {
    StringBuilder page = new StringBuilder(block(":noweb yes", "<<b50>>") + named("b0", "", "x"));
    for (int i = 1; i <= 50; i++) {
      page.append(named("b" + i, ":noweb yes", "<<b%d>>\n<<b%d>>".formatted(i - 1, i - 1)));
    }
    Expansion expansion =
        Expansion.of(page.toString(), Map.of(), Limits.builder().expansionSize(9_000).build());
    assertThat(expansion.trouble()).containsExactly("page.org:1 expansion-limit");
    assertThat(expansion.code().get(0)).hasSizeLessThan(9_000);
  }
}
