package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.originalOf;

import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Matches the children of a changed node with those that it had. A child's slot is the place of its
 * original, or of the node that it replaces. It inherits the indentation and blank lines there.
 */
final class Slots {
  static final int NONE = -1;

  private Slots() {}

  /** For each child, the index of its slot among the old children. */
  static int[] match(List<? extends Node> old, List<? extends Node> children) {
    IdentityHashMap<Node, Integer> free = new IdentityHashMap<>();
    for (int i = 0; i < old.size(); i++) {
      free.put(old.get(i), i);
    }
    int[] slots = new int[children.size()];
    for (int i = 0; i < slots.length; i++) {
      Node original = originalOf(children.get(i));
      Integer slot = original == null ? null : free.remove(original);
      slots[i] = slot == null ? NONE : slot;
    }
    int next = 0;
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] != NONE) {
        next = slots[i] + 1;
      } else if (next < old.size()
          && free.containsKey(old.get(next))
          && family(old.get(next)) == family(children.get(i))) {
        free.remove(old.get(next));
        slots[i] = next++;
      }
    }
    return slots;
  }

  /** Nodes of different families are laid out too differently to share a slot. */
  private static int family(Node node) {
    if (node instanceof Headline) {
      return 0;
    }
    return Siblings.clingsToHeadline(node) ? 1 : 2;
  }
}
