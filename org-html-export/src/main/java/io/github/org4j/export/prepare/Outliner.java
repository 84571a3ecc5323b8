package io.github.org4j.export.prepare;

import io.github.org4j.ast.Headline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Picks the headlines that are exported, numbers them, and gives them the ids that authors chose.
 */
final class Outliner {
  private final Pruning pruning;
  private final Ids ids;
  private final int numberedLevels;
  private final boolean oddLevels;
  private final List<Heading> all = new ArrayList<>();
  private int[] counters = new int[0];
  private int outermost = Integer.MAX_VALUE;

  Outliner(Pruning pruning, Ids ids, int numberedLevels, boolean oddLevels) {
    this.pruning = pruning;
    this.ids = ids;
    this.numberedLevels = numberedLevels;
    this.oddLevels = oddLevels;
  }

  List<Heading> outline(List<Headline> headlines) {
    for (Headline headline : headlines) {
      if (pruning.keeps(headline)) {
        outermost = Math.min(outermost, levelOf(headline));
      }
    }
    return outline(headlines, "nil");
  }

  /** Every heading of the outline, in order. */
  List<Heading> all() {
    return all;
  }

  private List<Heading> outline(List<Headline> headlines, String inheritedUnnumbered) {
    if (headlines.isEmpty()) {
      return List.of();
    }
    List<Heading> headings = new ArrayList<>(headlines.size());
    for (Headline headline : headlines) {
      if (pruning.keeps(headline)) {
        int level = Math.max(1, levelOf(headline) - outermost + 1);
        headings.add(heading(headline, level, inheritedUnnumbered));
      }
    }
    return headings;
  }

  private Heading heading(Headline headline, int level, String inheritedUnnumbered) {
    Heading heading = new Heading(headline, level);
    all.add(heading);
    String own = heading.property("UNNUMBERED");
    String unnumbered = own.isEmpty() ? inheritedUnnumbered : own;
    heading.listed = !unnumbered.equals("notoc");
    if (unnumbered.equals("nil") && level <= numberedLevels) {
      heading.number = nextNumber(level);
    }
    String customId = heading.property("CUSTOM_ID");
    String entryId = heading.property("ID");
    heading.entryId = entryId.isEmpty() ? "" : ids.claimName("ID-" + entryId);
    heading.id = customId.isEmpty() ? heading.entryId : ids.claimName(customId);
    if (pruning.keepsContents(headline)) {
      heading.section = headline.section().orElse(null);
      heading.children = outline(headline.subheadlines(), unnumbered);
    }
    return heading;
  }

  private int levelOf(Headline headline) {
    return oddLevels ? 1 + headline.level() / 2 : headline.level();
  }

  private String nextNumber(int level) {
    counters = Arrays.copyOf(counters, level);
    counters[level - 1]++;
    StringBuilder number = new StringBuilder().append(counters[0]);
    for (int i = 1; i < level; i++) {
      number.append('.').append(counters[i]);
    }
    return number.toString();
  }
}
