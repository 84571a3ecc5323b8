package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.originalOf;
import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where a node is written.
 *
 * @param slot the node that stood there
 * @param least the indentation that each line needs so as to stay in its item
 * @param joined whether it goes on from a bullet or label; the indent is then for its other lines
 * @param undisturbed whether its parent is indented as it was
 */
record Place(
    @Nullable Node slot, String indent, String least, boolean joined, boolean undisturbed) {
  /**
   * The node whose spelling a node takes over: its original, or one of its kind that it replaces.
   */
  static @Nullable Node modelOf(Node node, @Nullable Node slot) {
    Node original = originalOf(node);
    boolean replaces = slot != null && slot.getClass().equals(node.getClass());
    return original == null && replaces ? slot : original;
  }

  /** Whether the lines of a node that was read can stand here as they are. */
  boolean fits(Node read) {
    Stretch stretch = Stretch.of(read);
    if (joined || !stretch.startsLine()) {
      return joined && !stretch.startsLine() && undisturbed && same(read, slot);
    }
    return Template.indentOf(read).equals(indent);
  }
}
