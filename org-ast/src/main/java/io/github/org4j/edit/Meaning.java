package io.github.org4j.edit;

import io.github.org4j.ast.Code;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reduces a tree to what it says, so that two spellings of the same thing become equal. */
final class Meaning {
  private static final Pattern INDENTATION = Pattern.compile("\n[ \t]+");

  private Meaning() {}

  static Node of(Node node) {
    if (node instanceof Keyword keyword) {
      // What a setup file holds is no part of this document's text.
      return keyword.toBuilder().imported(List.of()).build().spliceChildren(Meaning::inPlaceOf);
    }
    return Runs.map(node.spliceChildren(Meaning::inPlaceOf), Meaning::joinTexts);
  }

  private static List<? extends Node> inPlaceOf(Node node) {
    Node reduced = of(node);
    if (reduced instanceof Link link) {
      // Org makes radio links by itself, wherever the words occur.
      return link.format() == Link.Format.RADIO
          ? link.description()
          : List.of(link.toBuilder().format(Link.Format.BRACKET).build());
    }
    if (reduced instanceof Entity entity && Protection.ENTITIES.containsValue(entity.name())) {
      return List.of(Text.of(entity.text()));
    }
    if (reduced instanceof Code it) {
      return List.of(it.toBuilder().value(unindented(it.value())).build());
    } else if (reduced instanceof Verbatim it) {
      return List.of(it.toBuilder().value(unindented(it.value())).build());
    } else if (reduced instanceof LatexFragment it) {
      return List.of(it.toBuilder().value(unindented(it.value())).build());
    } else if (reduced instanceof ExportSnippet it) {
      return List.of(it.toBuilder().value(unindented(it.value())).build());
    }
    boolean empty = reduced instanceof Section && reduced.children().isEmpty();
    return empty || isBlankParagraph(reduced) ? List.of() : List.of(reduced);
  }

  /** An object that spans lines takes in their indentation, which depends on where it stands. */
  private static String unindented(String value) {
    return INDENTATION.matcher(value).replaceAll("\n");
  }

  /** Org reads the blank lines at the start of a block as such a paragraph. */
  static boolean isBlankParagraph(Node node) {
    return node instanceof Paragraph paragraph
        && paragraph.affiliated().isEmpty()
        && paragraph.contents().isEmpty();
  }

  private static List<Inline> joinTexts(List<Inline> run) {
    List<Inline> joined = new ArrayList<>();
    for (int i = 0; i < run.size(); ) {
      if (!(run.get(i) instanceof Text first)) {
        joined.add(run.get(i++));
        continue;
      }
      StringBuilder words = new StringBuilder();
      for (; i < run.size() && run.get(i) instanceof Text text; i++) {
        words.append(text.value().replace(Protection.ESCAPE, ""));
      }
      if (!words.isEmpty()) {
        joined.add(first.toBuilder().value(words.toString()).build());
      }
    }
    return joined;
  }
}
