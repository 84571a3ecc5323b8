package io.github.org4j.export.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a source or example block.
 *
 * @param numberWidth the digits to which line numbers are padded
 * @param showsLabels whether a line's label is shown after it, in parentheses
 */
public record CodeListing(List<Line> lines, int numberWidth, boolean showsLabels) {
  /**
   * A line without its line end and label.
   *
   * @param number its number, or -1 if lines are not numbered
   */
  public record Line(String text, long number, @Nullable String label) {}
}
