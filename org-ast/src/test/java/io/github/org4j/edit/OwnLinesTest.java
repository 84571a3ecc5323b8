package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** An edit changes only its own lines, whatever stands around them. */
class OwnLinesTest {
  @Provide
  Arbitrary<String> documents() {
    return Soup.documents();
  }

  @Property(seed = "8", tries = 1000)
  void aKeywordAndTagsChangeTheHeadline(@ForAll("documents") String text) {
    Document document = parse("* Top\n" + text.replace("[1/2]", "").replace("[%]", ""));
    for (Headline entry : document.descendants(Headline.class)) {
      String keyword = entry.todoKeyword().isPresent() ? null : "DONE";
      List<String> tags = entry.tags().isEmpty() ? List.of("beach") : List.of();

      assertChangesOnlyLineOf(entry, Edits.setTodo(document, entry, keyword));
      assertChangesOnlyLineOf(entry, Edits.setTags(document, entry, tags));
    }
  }

  @Property(seed = "8", tries = 1000)
  void aCheckboxChangesItsItem(@ForAll("documents") String text) {
    Document document = parse(text.replaceAll("\\[(1/2|%| |X|-)]", ""));
    for (Item item : document.descendants(Item.class)) {
      assertChangesOnlyLineOf(item, Edits.setCheckbox(document, item, Item.Checkbox.ON));
    }
  }

  @Property(seed = "8", tries = 1000)
  void aNewTargetChangesTheLineOfItsLink(@ForAll("documents") String text) {
    Document document = parse(text);
    for (Link link : document.descendants(Link.class)) {
      if (link.span().orElseThrow().text().lines().count() == 1) {
        Link moved = link.toBuilder().target("https://example.org/new").build();

        assertChangesOnlyLineOf(
            link, document.replace(Link.class, it -> Nodes.same(it, link) ? moved : it));
      }
    }
  }

  @Property(seed = "8", tries = 1000)
  void aPropertyOnlyAddsLinesAndRemovingItTakesThemAway(@ForAll("documents") String lines) {
    String text = (lines + "\n").replaceAll(":PROPERTIES:(\\s*:END:)", ":EMPTY:$1");
    Document document = parse(text);
    for (Headline entry : document.descendants(Headline.class)) {
      String written = write(Edits.setProperty(document, entry, "Wind", "ten knots"));
      Document reread = parse(written);
      Headline changed =
          reread.descendants(Headline.class).stream()
              .filter(it -> it.property("WIND").isPresent())
              .findFirst()
              .orElseThrow();

      assertThat(written.lines())
          .hasSize((int) text.lines().count() + (entry.propertyDrawer().isPresent() ? 1 : 3));
      assertThat(write(Edits.removeProperty(reread, changed, "Wind"))).isEqualTo(text);
    }
  }

  @Property(seed = "8", tries = 1000)
  void aSubtreeComesBackFromABrowserUnchanged(@ForAll("documents") String text) {
    Document document = parse(text);
    for (Headline entry : document.descendants(Headline.class)) {
      String posted = Line.withLineFeeds(Edits.subtree(document, entry)).replace("\n", "\r\n");

      assertThat(write(Edits.replaceSubtree(document, entry, posted))).isEqualTo(text);
    }
  }

  private static void assertChangesOnlyLineOf(Node node, Document edited) {
    Span span = node.span().orElseThrow();
    List<Line> before = Line.split(span.source().text());
    List<Line> after = Line.split(write(edited));

    assertThat(after).hasSameSizeAs(before);
    assertThat(IntStream.range(0, before.size()).filter(i -> !before.get(i).equals(after.get(i))))
        .as("the changed lines of %s", after)
        .containsExactly(span.line() - 1);
  }
}
