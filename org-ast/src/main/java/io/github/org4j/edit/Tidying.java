package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;
import static io.github.org4j.edit.Nodes.originalOf;

import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.CommentBlock;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.VerseBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * Clears away what an edit leaves behind and Org has no place for: a list whose items are all gone,
 * the space after a deleted first word. It also gives new text line feeds, and code a last one.
 */
final class Tidying {
  private Tidying() {}

  static Document tidy(Document document) {
    Nodes.checkDepth(document);
    return (Document) inPlaceOf(document).get(0);
  }

  private static List<Node> inPlaceOf(Node node) {
    if (isUnchanged(node)) {
      return List.of(node);
    }
    Node inner = node.spliceChildren(Tidying::inPlaceOf);
    Node tidied = endLines(Runs.map(inner, run -> trim(run, node)));
    return isHollow(tidied) ? List.of() : List.of(tidied);
  }

  /** A node that an edit emptied goes. One that was built empty is refused later, if need be. */
  private static boolean isHollow(Node node) {
    boolean edited = originalOf(node) != null;
    if (node instanceof Text text) {
      return text.value().isEmpty();
    } else if (node instanceof Section section) {
      return section.contents().isEmpty();
    } else if (node instanceof Paragraph paragraph) {
      return edited && paragraph.contents().isEmpty();
    } else if (node instanceof PlainList list) {
      return edited && list.items().isEmpty();
    } else if (node instanceof Table table) {
      return edited && table.rows().isEmpty();
    } else if (node instanceof Citation citation) {
      return edited && citation.references().isEmpty();
    }
    return edited
        && (Runs.isEmphasis(node) || node instanceof Planning)
        && node.children().isEmpty();
  }

  private static Node endLines(Node node) {
    if (node instanceof Text it) {
      return it.toBuilder().value(Line.withLineFeeds(it.value())).build();
    } else if (node instanceof Comment it) {
      return it.toBuilder().value(Line.withLineFeeds(it.value())).build();
    } else if (node instanceof FixedWidth it) {
      return it.toBuilder().value(Line.withLineFeeds(it.value())).build();
    } else if (node instanceof SourceBlock it) {
      return it.toBuilder().code(ended(it.code())).build();
    } else if (node instanceof ExampleBlock it) {
      return it.toBuilder().code(ended(it.code())).build();
    } else if (node instanceof ExportBlock it) {
      return it.toBuilder().value(ended(it.value())).build();
    } else if (node instanceof CommentBlock it) {
      return it.toBuilder().value(ended(it.value())).build();
    } else if (node instanceof LatexEnvironment it) {
      return it.toBuilder().value(ended(it.value())).build();
    } else if (node instanceof GridTable it) {
      return it.toBuilder().value(ended(it.value())).build();
    } else if (node instanceof VerseBlock it && !endsLine(it.contents())) {
      List<Inline> verse = it.contents();
      return it.toBuilder().contents(Nodes.with(verse, verse.size(), Text.of("\n"))).build();
    }
    return node;
  }

  private static String ended(String lines) {
    String fed = Line.withLineFeeds(lines);
    return fed.isEmpty() || fed.endsWith("\n") ? fed : fed + "\n";
  }

  private static boolean endsLine(List<Inline> run) {
    return run.isEmpty() || endsLine(run.get(run.size() - 1));
  }

  private static boolean endsLine(Inline inline) {
    return inline instanceof LineBreak
        || (inline instanceof Text text && text.value().endsWith("\n"));
  }

  /**
   * Drops the author's white space where a deletion has left it at an edge. White space in new text
   * is taken to be meant, and is protected instead.
   */
  private static List<Inline> trim(List<Inline> run, Node owner) {
    boolean keepsEdges =
        owner instanceof VerseBlock
            || owner instanceof CitationReference
            || (owner instanceof Inline && !Runs.isEmphasis(owner));
    return keepsEdges ? run : trim(run, owner instanceof Paragraph);
  }

  /** A run without the author's white space at its edges. */
  static List<Inline> strip(List<Inline> run) {
    return trim(run, false);
  }

  private static List<Inline> trim(List<Inline> run, boolean paragraph) {
    List<Inline> trimmed = new ArrayList<>();
    for (Inline inline : run) {
      boolean startsLine = trimmed.isEmpty() || (paragraph && endsLine(trimmed));
      if (startsLine && inline instanceof Text text && isUnchanged(text)) {
        add(trimmed, text, text.value().substring(firstWord(text.value())));
      } else {
        trimmed.add(inline);
      }
    }
    while (!trimmed.isEmpty()
        && trimmed.get(trimmed.size() - 1) instanceof Text last
        && isAuthors(last)) {
      String value = last.value();
      int end = afterLastWord(value);
      if (end == value.length()) {
        break;
      }
      trimmed.remove(trimmed.size() - 1);
      add(trimmed, last, value.substring(0, end));
    }
    return trimmed;
  }

  /** Whether it ends as it was read, although its start may have been trimmed. */
  private static boolean isAuthors(Text text) {
    return originalOf(text) instanceof Text original && original.value().endsWith(text.value());
  }

  private static void add(List<Inline> run, Text text, String value) {
    if (!value.isEmpty()) {
      run.add(value.equals(text.value()) ? text : text.toBuilder().value(value).build());
    }
  }

  private static int firstWord(String text) {
    int index = 0;
    while (index < text.length() && " \t\n".indexOf(text.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }

  private static int afterLastWord(String text) {
    int index = text.length();
    while (index > 0 && " \t\n".indexOf(text.charAt(index - 1)) >= 0) {
      index--;
    }
    return index;
  }
}
