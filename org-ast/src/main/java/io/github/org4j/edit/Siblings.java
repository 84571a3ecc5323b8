package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.originalOf;
import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.DiaryExpression;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The children of one node that take whole lines, each with its slot and its indentation. */
final class Siblings {
  final Node parent;
  final @Nullable Template template;
  final boolean inPlace;

  /** The children of the template. */
  final List<Node> old;

  private final List<Node> children;

  private final int[] slots;
  private final String[] indents;

  /**
   * Plans the layout.
   *
   * @param indent that of a child for which the source has no model
   * @param inPlace whether the parent is indented as it was, so that the source's models hold
   */
  Siblings(Node parent, @Nullable Template template, String indent, boolean inPlace) {
    this.parent = parent;
    this.template = template;
    this.inPlace = inPlace;
    this.children = Template.childrenOf(parent);
    this.old = template == null ? List.of() : template.children;
    this.slots = Slots.match(old, children);
    this.indents = new String[children.size()];
    String usual = inPlace ? firstModel(indent) : indent;
    for (int i = 0; i < indents.length; i++) {
      Node slot = inPlace ? slot(i) : null;
      String inherited =
          slot != null && Stretch.of(slot).startsLine() ? Template.indentOf(slot) : null;
      indents[i] = chooseIndent(i, inherited, usual);
      usual = inherited != null && isModel(children.get(i)) ? indents[i] : usual;
    }
    // Where no blank lines can part two lists, the second must start left of the first.
    for (int i = indents.length - 1; i > 0 && isTight(); i--) {
      if (children.get(i) instanceof PlainList && followsList(i) && !followsAsRead(i)) {
        indents[i - 1] = Line.deeper(indents[i - 1], indents[i] + " ");
      }
    }
  }

  List<Node> children() {
    return children;
  }

  /** The node that stood where a child stands. */
  @Nullable Node slot(int child) {
    return slots[child] == Slots.NONE ? null : old.get(slots[child]);
  }

  /** The index of that node among the old children, or {@link Slots#NONE}. */
  int slotIndex(int child) {
    return slots[child];
  }

  String indent(int child) {
    return indents[child];
  }

  /** The indentation of a child or of its first line, whichever is deeper. */
  String reach(int child) {
    if (children.get(child) instanceof LatexEnvironment latex && slot(child) == null) {
      return indents[child] + Line.indentOf(latex.value());
    }
    Node slot = slot(child);
    if (slot == null || Template.affiliatedOf(slot).isEmpty()) {
      return indents[child];
    }
    return Line.deeper(indents[child], Template.indentOf(Template.affiliatedOf(slot).get(0)));
  }

  /** Whether two blank lines would end the item or footnote that these children are in. */
  boolean isTight() {
    return parent instanceof Item || parent instanceof FootnoteDefinition;
  }

  private String chooseIndent(int index, @Nullable String inherited, String usual) {
    Node child = children.get(index);
    if (staysAtMargin(child)) {
      return "";
    }
    String indent = inherited == null ? usual : inherited;
    if (followsList(index)
        && !followsAsRead(index)
        && (isTight() || inherited == null)
        && Line.width(indent) > Line.width(indents[index - 1])) {
      indent = indents[index - 1]; // Any deeper, it would belong to the list's last item.
    }
    boolean nudged =
        hasStars(child) || (inherited == null && !followsList(index) && opensWithFootnote(child));
    return nudged && indent.isEmpty() ? " " : indent;
  }

  /** At the margin, its items would be headlines. */
  private static boolean hasStars(Node node) {
    return node instanceof PlainList list
        && list.items().stream().anyMatch(item -> item.bullet().equals("*"));
  }

  /** At the margin, it would be a definition. */
  private static boolean opensWithFootnote(Node node) {
    return node instanceof Paragraph paragraph
        && !paragraph.contents().isEmpty()
        && paragraph.contents().get(0) instanceof FootnoteReference reference
        && !reference.inline();
  }

  private boolean followsList(int index) {
    return index > 0 && children.get(index - 1) instanceof PlainList;
  }

  /** Whether a child and the list before it are in the places that they were read in. */
  private boolean followsAsRead(int index) {
    return inPlace
        && slots[index] == slots[index - 1] + 1
        && slot(index - 1) instanceof PlainList list
        && Template.indentOf(list).equals(indents[index - 1])
        && same(slot(index), originalOf(children.get(index)));
  }

  private String firstModel(String otherwise) {
    for (Node child : old) {
      if (isModel(child) && Stretch.of(child).startsLine()) {
        return Template.indentOf(child);
      }
    }
    return otherwise;
  }

  /** Lists are often indented for their own sake, so they say nothing about their siblings. */
  private static boolean isModel(Node node) {
    return !staysAtMargin(node) && !(node instanceof PlainList);
  }

  private static boolean staysAtMargin(Node node) {
    return node instanceof Headline
        || node instanceof FootnoteDefinition
        || node instanceof DiaryExpression
        || node instanceof InlineTask;
  }

  static boolean clingsToHeadline(Node node) {
    return node instanceof Planning || node instanceof PropertyDrawer;
  }
}
