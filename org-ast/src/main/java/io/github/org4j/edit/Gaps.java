package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.originalOf;

import io.github.org4j.Source;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.Table;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the blank lines between siblings: the author's where the source shows them, or else the
 * usual ones, but always as many as it takes to keep the siblings apart and their parent whole.
 */
final class Gaps {
  private static final Pattern AFFILIATING =
      Pattern.compile(
          "ATTR_.*|(?:CAPTION|RESULTS)(?:\\[.*)?"
              + "|DATA|HEADERS?|LABEL|NAME|PLOT|RESNAME|RESULT|SOURCE|SRCNAME|TBLNAME");

  private record Gap(Source source, String text) {}

  private final Siblings siblings;
  private final Node parent;
  private final List<Node> children;
  private final List<Node> old;

  Gaps(Siblings siblings) {
    this.siblings = siblings;
    this.parent = siblings.parent;
    this.children = siblings.children();
    this.old = siblings.old;
  }

  void writeBefore(int index, Output out) {
    Gap gap = authorsGap(index);
    int lines = gap == null ? usualLines(index) : Line.split(gap.text).size();
    int allowed =
        wereNeighbours(index)
            ? lines
            : Math.min(Math.max(lines, fewestLines(index)), mostLines(index));
    if (gap != null && allowed == lines) {
      out.lines(gap.source, gap.text);
    } else {
      out.lines(null, "\n".repeat(allowed));
    }
  }

  /** Writes the blank lines after the last child, which only blocks and documents have. */
  void writeLast(Output out) {
    Template template = siblings.template;
    if (template != null) {
      out.lines(template.stretch.source(), template.gaps.get(old.size()));
    }
  }

  private @Nullable Gap authorsGap(int index) {
    Node before = index == 0 ? null : originalOf(children.get(index - 1));
    Node after = originalOf(children.get(index));
    if (before != null && after != null) {
      Stretch first = Stretch.of(before);
      String text = first.gapTo(Stretch.of(after));
      if (text != null) {
        return new Gap(first.source(), text);
      }
    }
    Template template = siblings.template;
    if (template == null || old.isEmpty()) {
      return null;
    }
    String text = index == 0 ? firstGap(template.gaps) : laterGap(index, template.gaps);
    return text == null ? null : new Gap(template.stretch.source(), text);
  }

  /** A drawer goes between a headline and its blank lines, and leaves them when it is removed. */
  private @Nullable String firstGap(List<String> gaps) {
    int slot = siblings.slotIndex(0);
    if (slot == Slots.NONE && Siblings.clingsToHeadline(children.get(0))) {
      return null;
    }
    return gaps.get(slot > 0 && Siblings.clingsToHeadline(old.get(slot - 1)) ? slot : 0);
  }

  private @Nullable String laterGap(int index, List<String> gaps) {
    int slot = siblings.slotIndex(index);
    int previous = siblings.slotIndex(index - 1);
    if (slot != Slots.NONE && slot < previous) {
      return gaps.get(slot + 1); // They changed places, and this gap lay between them.
    }
    if (slot != Slots.NONE && previous != Slots.NONE) {
      String after = gaps.get(previous + 1); // What stood between them is gone.
      String before = gaps.get(slot);
      return after.length() > before.length() ? after : before;
    }
    Node child = children.get(index);
    Node sibling = children.get(index - 1);
    if (slot > 0 || (slot == 0 && Siblings.clingsToHeadline(sibling))) {
      return gaps.get(slot);
    }
    // One more in a row of items, headlines or footnotes is spaced as the others are.
    int model = Math.min(old.size() - 1, Math.max(1, previous + 1));
    boolean inRow =
        model > 0
            && sameKind(child, sibling)
            && sameKind(child, old.get(model))
            && sameKind(child, old.get(model - 1));
    return inRow ? gaps.get(model) : null;
  }

  private int usualLines(int index) {
    Node child = children.get(index);
    if (index == 0) {
      return parent instanceof Headline && child instanceof FootnoteDefinition ? 1 : 0;
    }
    Node before = children.get(index - 1);
    if (before instanceof Headline) {
      return Template.childrenOf(before).isEmpty() ? 0 : 1;
    }
    boolean close =
        !(before instanceof Element)
            || (Siblings.clingsToHeadline(before) && !(child instanceof Headline))
            || (parent instanceof Item && child instanceof PlainList)
            || (sameKind(before, child) && (child instanceof Keyword || child instanceof Clock));
    return close ? 0 : 1;
  }

  /** The blank lines without which a child would be read as a part of what stands before it. */
  private int fewestLines(int index) {
    Node child = children.get(index);
    Node before = index == 0 ? parent : children.get(index - 1);
    boolean belowHeadline =
        (index == 0 && parent instanceof Headline) || before instanceof Planning;
    if ((belowHeadline || before instanceof Comment) && Hazards.looksLikeMetadata(child)) {
      return 1;
    }
    if (index == 0 || child instanceof Headline) {
      return 0;
    }
    if (before instanceof FootnoteDefinition) {
      return child instanceof FootnoteDefinition ? 0 : 2;
    }
    if (before instanceof PlainList) {
      int deeper = Line.width(siblings.reach(index)) - Line.width(siblings.indent(index - 1));
      boolean joinsList = deeper > 0 || (deeper == 0 && child instanceof PlainList);
      return joinsList || child instanceof InlineTask ? 2 : 0;
    }
    boolean runsOn =
        before instanceof Paragraph || before instanceof Comment || before instanceof FixedWidth;
    boolean takesNext =
        before instanceof Table
            || before instanceof GridTable
            || (before instanceof Keyword keyword && AFFILIATING.matcher(keyword.key()).matches());
    return (runsOn && sameKind(before, child)) || takesNext ? 1 : 0;
  }

  private int mostLines(int index) {
    Node child = children.get(index);
    boolean opensFile = index == 0 && parent instanceof Document;
    if ((Siblings.clingsToHeadline(child) && !opensFile) || child instanceof NodeProperty) {
      return 0;
    }
    return siblings.isTight() || child instanceof Item ? 1 : Integer.MAX_VALUE;
  }

  /** Whether a child and the one before it stand as they were read, so that their gap will do. */
  private boolean wereNeighbours(int index) {
    Node child = children.get(index);
    boolean afterParagraph = index > 0 && children.get(index - 1) instanceof Paragraph;
    // These could do without a blank line only by virtue of how they began.
    if ((Hazards.looksLikeMetadata(child) || (afterParagraph && child instanceof Paragraph))
        && !beginsAlike(child, siblings.slot(index))) {
      return false;
    }
    if (index == 0) {
      return siblings.slotIndex(0) == 0 && standsAsRead(0);
    }
    return siblings.slotIndex(index) == siblings.slotIndex(index - 1) + 1
        && standsAsRead(index - 1)
        && standsAsRead(index);
  }

  private static boolean beginsAlike(Node child, @Nullable Node slot) {
    if (child instanceof Paragraph now && slot instanceof Paragraph read) {
      return !now.affiliated().isEmpty()
          || (read.affiliated().isEmpty() && Forms.firstLine(now).equals(Forms.firstLine(read)));
    }
    return child.equals(slot);
  }

  private boolean standsAsRead(int index) {
    Node child = children.get(index);
    Node slot = siblings.slot(index);
    return slot != null
        && sameKind(child, slot)
        && (!Stretch.of(slot).startsLine()
            || Template.indentOf(slot).equals(siblings.indent(index)))
        && !(child instanceof Keyword now && !now.key().equals(((Keyword) slot).key()));
  }

  private static boolean sameKind(Node one, Node other) {
    return one.getClass().equals(other.getClass());
  }
}
