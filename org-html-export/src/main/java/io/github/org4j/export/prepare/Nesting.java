package io.github.org4j.export.prepare;

import io.github.org4j.ast.CenterBlock;
import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.DynamicBlock;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.QuoteBlock;
import io.github.org4j.ast.SpecialBlock;
import java.util.List;

/** Looks into the elements that simply hold other elements. */
public final class Nesting {
  private Nesting() {}

  /** The elements inside a block, drawer or inline task. Lists and footnotes are not covered. */
  public static List<Element> contentsOf(Element element) {
    if (element instanceof QuoteBlock block) {
      return block.contents();
    } else if (element instanceof Drawer drawer) {
      return drawer.contents();
    } else if (element instanceof SpecialBlock block) {
      return block.contents();
    } else if (element instanceof CenterBlock block) {
      return block.contents();
    } else if (element instanceof DynamicBlock block) {
      return block.contents();
    }
    return element instanceof InlineTask task ? task.contents() : List.of();
  }
}
