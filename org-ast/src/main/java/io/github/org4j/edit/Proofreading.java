package io.github.org4j.edit;

import io.github.org4j.ast.Code;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import io.github.org4j.ast.VerseBlock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a text that does not say what its tree says, and names the node that is the cause. */
final class Proofreading {
  private static final int EXCERPT = 120;

  private Proofreading() {}

  static void check(Document tree, Document reread) {
    if (!tree.equals(reread)) {
      Node meant = Meaning.of(tree);
      Node read = Meaning.of(reread);
      if (!meant.equals(read)) {
        boolean flattened =
            reread.diagnostics().stream().anyMatch(it -> it.code().equals("nesting-too-deep"));
        throw flattened ? Nodes.tooDeep() : refusal(meant, read, new ArrayDeque<>());
      }
    }
  }

  /** Goes down to the first difference. The path holds the nodes around it, innermost first. */
  private static IllegalArgumentException refusal(
      Node meant, @Nullable Node read, Deque<Node> path) {
    if (read != null && alone(meant).equals(alone(read))) {
      List<Node> meantInside = meant.children();
      List<Node> readInside = read.children();
      for (int i = 0; i < meantInside.size(); i++) {
        Node child = meantInside.get(i);
        Node other = i < readInside.size() ? readInside.get(i) : null;
        if (!child.equals(other)) {
          path.push(meant);
          boolean ranOn = i + 1 < meantInside.size() && runsOn(child, other);
          return ranOn ? refusal(meantInside.get(i + 1), other, path) : refusal(child, other, path);
        }
      }
    }
    return new IllegalArgumentException(message(meant, read, path));
  }

  private static Node alone(Node node) {
    return node.spliceChildren(child -> List.of());
  }

  /** Whether the text swallowed the markup after it, which is then the one to blame. */
  private static boolean runsOn(Node meant, @Nullable Node read) {
    return meant instanceof Text text
        && read instanceof Text longer
        && longer.value().startsWith(text.value());
  }

  private static String message(Node meant, @Nullable Node read, Deque<Node> path) {
    String place = Nodes.place(meant);
    for (Node around : path) {
      place = place.isEmpty() && !(around instanceof Document) ? Nodes.place(around) : place;
    }
    Node parent = path.isEmpty() ? meant : path.getFirst();
    return place
        + "Org can't express "
        + describe(meant)
        + " in its "
        + Nodes.kind(parent)
        + ": "
        + outcome(meant, read)
        + cure(meant, read, path);
  }

  private static String outcome(Node meant, @Nullable Node read) {
    if (read == null) {
      return "it would not be read back there";
    }
    if (alone(meant).equals(alone(read))) {
      return "it would take in " + describe(read.children().get(meant.children().size()));
    }
    // Two nodes that are spelled alike differ in what only their properties show.
    boolean alike = describe(meant).equals(describe(read));
    return "it would be read back as " + (alike ? excerpt(alone(read).toString()) : describe(read));
  }

  private static String describe(Node node) {
    List<String> lines =
        node instanceof Inline inline
            ? List.of(Forms.AS_READ.spell(List.of(inline), Setting.PARAGRAPH))
            : Forms.of(node, Forms.AS_READ).head();
    return "the "
        + Nodes.kind(node)
        + (lines.isEmpty() ? "" : " \"" + excerpt(String.join("\n", lines)) + "\"");
  }

  private static String excerpt(String text) {
    String line = text.replace("\n", "\\n").replace("\r", "\\r");
    return line.length() <= EXCERPT ? line : line.substring(0, EXCERPT) + "...";
  }

  private static String cure(Node meant, @Nullable Node read, Deque<Node> path) {
    if (meant instanceof Headline headline) {
      if (!(read instanceof Headline other)) {
        return "; a headline needs more stars than its parent, and no more than the one before it";
      }
      if (!headline.todoKeyword().equals(other.todoKeyword())) {
        return "; a to-do keyword must be declared, by #+TODO: or in the document's Syntax";
      }
      return "; a tag is made of letters, digits and _@#%, and a priority is a letter or number";
    }
    if (meant instanceof SourceBlock || meant instanceof ExampleBlock) {
      return "; code loses the indentation that all its lines share, unless the block has -i";
    }
    if (Runs.isEmphasis(meant) || meant instanceof Code || meant instanceof Verbatim) {
      return "; marked text can't be empty, start or end with white space, or hold its own closer";
    }
    if (meant instanceof Planning || meant instanceof PropertyDrawer) {
      return "; it must come first below a headline, with one-word keys and one-line values";
    }
    boolean oneLine =
        path.stream().noneMatch(it -> it instanceof Paragraph || it instanceof VerseBlock);
    boolean breaks =
        meant instanceof LineBreak || (meant instanceof Text text && text.value().contains("\n"));
    return oneLine && breaks ? "; only a paragraph or verse can hold a line end" : "";
  }
}
