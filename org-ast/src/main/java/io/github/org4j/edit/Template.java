package io.github.org4j.edit;

import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.TableCell;
import java.util.ArrayList;
import java.util.List;

/** A node that was read, cut into the parts that its changed copy can take over. */
final class Template {
  final Node node;
  final Stretch stretch;
  final Form form;
  final List<Line> head;
  final List<Line> body;
  final List<Line> tail;
  final List<Node> children;

  /** The blank lines before each child, and then those after the last. */
  final List<String> gaps = new ArrayList<>();

  Template(Node node) {
    this.node = node;
    this.stretch = Stretch.of(node);
    this.form = Forms.of(node, Forms.AS_READ);
    this.children = childrenOf(node);
    String text = stretch.source().text();
    int begin = afterAffiliated(node);
    int end = stretch.end();
    if (node instanceof Document) {
      begin = Stretch.firstIndex(text);
      end = text.length();
    }
    int tailBegin = end;
    for (int i = 0; i < form.tail().size(); i++) {
      tailBegin = Line.previous(text, tailBegin);
    }
    int limit = children.isEmpty() ? tailBegin : Stretch.of(children.get(0)).begin();
    int headEnd = begin;
    for (int i = 0; i < form.head().size(); i++) {
      headEnd = Math.min(limit, Line.next(text, headEnd));
    }
    this.head = Line.split(text.substring(begin, headEnd));
    this.tail = Line.split(text.substring(tailBegin, end));
    this.body = form.body().isEmpty() ? List.of() : Line.split(text.substring(headEnd, tailBegin));
    int previous = form.body().isEmpty() ? headEnd : tailBegin;
    for (Node child : children) {
      Stretch place = Stretch.of(child);
      gaps.add(text.substring(previous, place.begin()));
      previous = place.end();
    }
    gaps.add(text.substring(previous, tailBegin));
  }

  /** Where the own lines of a node that was read start. */
  static int afterAffiliated(Node read) {
    List<Affiliated> lines = affiliatedOf(read);
    return lines.isEmpty()
        ? Stretch.of(read).begin()
        : Stretch.of(lines.get(lines.size() - 1)).end();
  }

  static List<Affiliated> affiliatedOf(Node node) {
    return node instanceof Element element ? element.affiliated() : List.of();
  }

  /**
   * The nodes inside that take whole lines. A section has no syntax, so its elements stand for it.
   */
  static List<Node> childrenOf(Node node) {
    List<Node> children = new ArrayList<>();
    for (Node child : node.children()) {
      if (child instanceof Section) {
        children.addAll(childrenOf(child));
      } else if (!(child instanceof Inline
          || child instanceof Affiliated
          || child instanceof TableCell
          || Meaning.isBlankParagraph(child))) {
        children.add(child);
      }
    }
    return children;
  }

  /** The indentation of a node that was read, which its affiliated keywords need not share. */
  static String indentOf(Node read) {
    return Line.spaceAt(read.span().orElseThrow().source().text(), afterAffiliated(read));
  }

  /** Whether its first paragraph starts on the line of its bullet or label. */
  boolean joinsFirstChild() {
    return !children.isEmpty() && !Stretch.of(children.get(0)).startsLine();
  }

  /** The indentation of the second line of its head, which is how a paragraph goes on. */
  String continuation(String otherwise) {
    return head.size() > 1 ? Line.indentOf(head.get(1).text()) : otherwise;
  }

  /** The indentation that the lines of its body share, if one of them shows it. */
  String bodyMargin(String otherwise) {
    for (int i = 0; i < Math.min(body.size(), form.body().size()); i++) {
      String line = form.body().get(i);
      if (!line.isEmpty() && !Line.isSpace(line.charAt(0))) {
        return Line.indentOf(body.get(i).text());
      }
    }
    return otherwise;
  }
}
