package io.github.org4j.parser;

import static io.github.org4j.parser.Parsed.all;
import static io.github.org4j.parser.Parsed.trouble;
import static io.github.org4j.parser.Parsed.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.Syntax;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import java.util.List;
import org.junit.jupiter.api.Test;

class SyntaxOptionsTest {
  private static final String OLD_DOCUMENT =
      """
      #+STYLE: <style></style>
      Wind[1] and [7]@<br/>
      #+ATTR_HTML: width="3"
      [[./a.png]] text
      #+BEGIN_HTML
      <hr>
      #+END_HTML
      [1] Ten knots.
      """;

  @Test
  void theLegacyDialectReadsOrg7() {
    Document document = with(Syntax.builder().dialect(Dialect.LEGACY), OLD_DOCUMENT);
    assertThat(document.diagnostics()).isEmpty();
    assertThat(document.descendants(Paragraph.class).get(0).contents())
        .containsExactly(
            Text.of("Wind"),
            FootnoteReference.builder().label("1").build(),
            Text.of(" and [7]"),
            ExportSnippet.builder().backend("html").value("<br/>").build(),
            Text.of("\n"),
            InlineAttributes.builder().value("width=\"3\"").build(),
            Link.of("./a.png"),
            Text.of(" text"));
    assertThat(document.descendants(ExportBlock.class))
        .containsExactly(ExportBlock.builder().backend("html").value("<hr>\n").build());
    assertThat(document.descendants(FootnoteDefinition.class))
        .extracting(FootnoteDefinition::label)
        .containsExactly("1");
  }

  @Test
  void theCurrentDialectNamesTheOption() {
    Document document = OrgParser.create().parse(OLD_DOCUMENT);
    assertThat(document.diagnostics())
        .allMatch(diagnostic -> diagnostic.message().contains("--dialect legacy"))
        .extracting(diagnostic -> diagnostic.line())
        .containsExactly(1, 2, 3, 5, 8);
    assertThat(document.descendants(FootnoteReference.class)).isEmpty();
  }

  @Test
  void attributesInBracesGetTodaysSpelling() {
    Document document = OrgParser.create().parse("[[./a.jpg{{alt=\"x\"}}]]");
    assertThat(trouble(document)).containsExactly("1:3 link-attributes-in-braces");
    assertThat(document.diagnostics().get(0).message()).contains("#+ATTR_HTML: :alt");
  }

  @Test
  void inlineTasksAreHeadlinesUnlessAskedFor() {
    String stars = "*".repeat(15);
    String org =
        "* a\n%1$s TODO b\nDEADLINE: <2030-05-04>\nc\n%1$s END\n%1$s d\ne".formatted(stars);
    assertThat(all(Headline.class, org)).hasSize(4);
    List<InlineTask> tasks =
        with(Syntax.builder().inlineTasks(true), org).descendants(InlineTask.class);
    assertThat(tasks).hasSize(2);
    assertThat(tasks.get(0).todoKeyword()).hasValue("TODO");
    assertThat(tasks.get(0).contents())
        .satisfiesExactly(
            planning -> assertThat(planning).isInstanceOf(Planning.class),
            text -> assertThat(text).isEqualTo(Paragraph.of(Text.of("c"))));
    assertThat(tasks.get(1).contents()).isEmpty();
  }

  @Test
  void aLinkMayHaveItsOwnAttributes() {
    String org = "| [[a.png][][:width 10]] | [[b][c][:class x]] [[d][e]] |";
    assertThat(with(Syntax.builder().linkAttributes(true), org).descendants(Link.class))
        .containsExactly(
            Link.builder().target("a.png").attributes(":width 10").build(),
            Link.builder().target("b").description(Text.of("c")).attributes(":class x").build(),
            Link.of("d", Text.of("e")));
    assertThat(all(Link.class, org)).allMatch(link -> link.attributes().isEmpty());
  }

  @Test
  void chineseTextMayTouchEmphasis() {
    String org = "这是*重点*，也是=代码=。a*b*c";
    Document document = with(Syntax.builder().cjkEmphasis(true), org);
    assertThat(document.descendants(Bold.class)).containsExactly(Bold.of(Text.of("重点")));
    assertThat(document.descendants(Verbatim.class)).containsExactly(Verbatim.of("代码"));
    assertThat(all(Bold.class, org)).isEmpty();
  }

  @Test
  void theHostMayAddLinkTypes() {
    Syntax.Builder syntax = Syntax.builder().addLinkType("ticket").addLinkType("my_wiki");
    assertThat(with(syntax, "ticket:42, <ticket:a b> my_wiki:Home").descendants(Link.class))
        .extracting(link -> link.type() + " " + link.path())
        .containsExactly("ticket 42", "ticket a b", "my_wiki Home");
  }
}
