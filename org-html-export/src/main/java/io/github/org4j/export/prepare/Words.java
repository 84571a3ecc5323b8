package io.github.org4j.export.prepare;

import io.github.org4j.ast.Inline;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.Text;
import java.util.List;

/** Titles as plain text. */
public final class Words {
  private Words() {}

  /** The words of a title. A statistics cookie is none, so that ticking a box changes no id. */
  public static String of(List<Inline> title) {
    if (title.size() == 1 && title.get(0) instanceof Text text) {
      return text.value();
    }
    StringBuilder words = new StringBuilder();
    for (Inline part : title) {
      if (!(part instanceof StatisticsCookie)) {
        words.append(part instanceof Text text ? text.value() : part.plainText());
      }
    }
    return words.toString().strip();
  }
}
