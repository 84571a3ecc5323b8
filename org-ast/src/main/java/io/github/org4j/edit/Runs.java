package io.github.org4j.edit;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Caption;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Italic;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.RadioTarget;
import io.github.org4j.ast.StrikeThrough;
import io.github.org4j.ast.Subscript;
import io.github.org4j.ast.Superscript;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.Underline;
import io.github.org4j.ast.VerseBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reaches the runs of objects in any node: a paragraph's text, a title, what is inside a link. */
final class Runs {
  private Runs() {}

  /** The runs directly in a node. */
  static List<List<Inline>> of(Node node) {
    List<List<Inline>> runs = new ArrayList<>();
    map(
        node,
        run -> {
          runs.add(run);
          return run;
        });
    return runs;
  }

  /** A copy with each run mapped, or the node itself if it is of a kind without runs. */
  static Node map(Node node, UnaryOperator<List<Inline>> map) {
    if (node instanceof Inline inline) {
      return mapInline(inline, map);
    } else if (node instanceof Paragraph it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof VerseBlock it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof TableCell it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof Headline it) {
      return it.toBuilder().title(map.apply(it.title())).build();
    } else if (node instanceof InlineTask it) {
      return it.toBuilder().title(map.apply(it.title())).build();
    } else if (node instanceof Item it) {
      return it.toBuilder().tag(map.apply(it.tag())).build();
    } else if (node instanceof Caption it) {
      return it.toBuilder()
          .shortContents(map.apply(it.shortContents()))
          .contents(map.apply(it.contents()))
          .build();
    } else if (node instanceof CitationReference it) {
      return it.toBuilder().prefix(map.apply(it.prefix())).suffix(map.apply(it.suffix())).build();
    }
    return node;
  }

  private static Node mapInline(Inline node, UnaryOperator<List<Inline>> map) {
    if (node instanceof Bold it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof Italic it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof Underline it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof StrikeThrough it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof Subscript it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof Superscript it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof RadioTarget it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof FootnoteReference it) {
      return it.toBuilder().contents(map.apply(it.contents())).build();
    } else if (node instanceof Link it) {
      return it.toBuilder().description(map.apply(it.description())).build();
    } else if (node instanceof Citation it) {
      return it.toBuilder().prefix(map.apply(it.prefix())).suffix(map.apply(it.suffix())).build();
    }
    return node;
  }

  /** Whether it holds objects between a pair of markers. */
  static boolean isEmphasis(Node node) {
    return node instanceof Bold
        || node instanceof Italic
        || node instanceof Underline
        || node instanceof StrikeThrough;
  }
}
