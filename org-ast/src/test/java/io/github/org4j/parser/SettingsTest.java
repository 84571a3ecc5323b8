package io.github.org4j.parser;

import static io.github.org4j.parser.Parsed.all;
import static io.github.org4j.parser.Parsed.trouble;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Link;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Keywords that shape the parse, in the document and in its setup files. */
class SettingsTest {
  @Test
  void todoKeywordsReplaceTheDefaultOnesWhereverTheyStand() {
    Document document =
        OrgParser.create()
            .parse("* WAIT a\n* TODO b\n#+TODO: WAIT(w@) | OK(o) NO\n#+seq_todo: A B");
    assertThat(document.syntax().todoKeywords()).containsExactly("WAIT", "A");
    assertThat(document.syntax().doneKeywords()).containsExactly("OK", "NO", "B");
    assertThat(document.headlines().get(0).todoKeyword()).hasValue("WAIT");
    assertThat(document.headlines().get(1).todoKeyword()).isEmpty();
  }

  @Test
  void aSettingInsideAnExampleIsNone() {
    Document document = OrgParser.create().parse("#+begin_example\n#+TODO: A B\n#+end_example");
    assertThat(document.syntax().todoKeywords()).containsExactly("TODO");
  }

  @Test
  void abbreviationsReachEveryLink() {
    String org =
        """
        * [[t:1]]
        #+CAPTION: [[q:a b]]
        | [[s:2]] |
        - [[t]] :: x[fn::[[t::3]]]
        :LINKS:
        #+LINK: t https://example.org/t/
        #+LINK: s https://example.org/%s/s
        #+LINK: q https://example.org/?q=%h
        :END:
        """;
    assertThat(all(Link.class, org))
        .extracting(link -> link.target().written() + " " + link.target().expanded())
        .containsExactly(
            "t:1 https://example.org/t/1",
            "q:a b https://example.org/?q=a%20b",
            "s:2 https://example.org/2/s",
            "t https://example.org/t/",
            "t::3 https://example.org/t/3");
  }

  @Test
  void setupFilesShapeTheParseAndNestRelativeToThemselves() {
    Document document =
        parse(
            Limits.defaults(),
            "#+SETUPFILE: \"../a/one.setup\"\n* NEXT [[t:1]]",
            Map.of(
                "a/one.setup", "#+TODO: NEXT | OK\n#+SETUPFILE: two.setup",
                "a/two.setup", "#+LINK: t https://example.org/\n#+TITLE: Two"));
    assertThat(document.diagnostics()).isEmpty();
    assertThat(document.headlines().get(0).todoKeyword()).hasValue("NEXT");
    assertThat(document.descendants(Link.class).get(0).type()).isEqualTo("https");
    assertThat(document.keyword("title")).hasValue("Two");
  }

  @Test
  void setupFilesThatCannotBeReadAreReported() {
    String org = "#+SETUPFILE: none\n#+SETUPFILE: https://example.org/a\n#+SETUPFILE: page.org";
    assertThat(trouble(parse(Limits.defaults(), org, Map.of())))
        .containsExactly("1:1 setupfile-missing", "2:1 setupfile-address", "3:1 setupfile-cycle");
    assertThat(trouble(OrgParser.create().parse(" #+setupfile: a")))
        .containsExactly("1:2 setupfile-not-read");
  }

  @Test
  void setupFilesAreHeldToTheLimits() {
    Map<String, String> files = Map.of("notes/a", "#+SETUPFILE: b", "notes/b", "#+TITLE: B");
    Document deep = parse(Limits.builder().includeDepth(1).build(), "#+SETUPFILE: a", files);
    assertThat(deep.diagnostics()).singleElement().asString().contains("notes/a:1", "includeDepth");
    Document many =
        parse(Limits.builder().includeCount(2).build(), "#+SETUPFILE: b\n".repeat(3), files);
    assertThat(trouble(many)).containsExactly("3:1 setupfile-limit");
  }

  private static Document parse(Limits limits, String org, Map<String, String> files) {
    OrgParser parser = OrgParser.builder().limits(limits).files(FileSource.of(files)).build();
    return parser.parse(Source.of("notes/page.org", org));
  }

  @Test
  void radioTargetsCountInTitlesAndInSectionsAtAnyDepth() {
    Document document =
        OrgParser.create()
            .parse(
                "one two three four\n* a\n=<<<four>>>=\n** <<<one>>>\n*** b\n<<<two>>>\n* c\n| <<<three>>> |");
    assertThat(document.descendants(Link.class))
        .extracting(Link::path)
        .containsExactly("one", "two", "three");
  }
}
