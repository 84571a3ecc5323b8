package io.github.org4j.ast;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The switches of a source or example block, such as {@code -n 10 -r}. Immutable. */
public final class Switches {
  private static final Switches NONE = new Switches("");

  private final String written;

  private Switches(String written) {
    this.written = written;
  }

  /** No switches. */
  public static Switches none() {
    return NONE;
  }

  /** The switches in a text. Words that are no switches are kept, and mean nothing. */
  public static Switches parse(String written) {
    return written.isBlank() ? NONE : new Switches(written.strip());
  }

  /** Whether lines are numbered: {@code -n} or {@code +n}. */
  public boolean numbersLines() {
    return numbering() >= 0;
  }

  /** Whether the numbers go on from the last numbered block: {@code +n}. */
  public boolean continuesNumbers() {
    return numbersLines() && written.charAt(numbering()) == '+';
  }

  /** The first line's number after {@code -n}, or its distance from the last after {@code +n}. */
  public OptionalInt firstNumber() {
    if (!numbersLines()) {
      return OptionalInt.empty();
    }
    int begin = numbering() + 2;
    while (written.startsWith(" ", begin)) {
      begin++;
    }
    int end = begin;
    while (end < Math.min(written.length(), begin + 9) && isDigit(written.charAt(end))) {
      end++;
    }
    return begin == end
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(written, begin, end, 10));
  }

  /** Whether labels such as {@code (ref:name)} are removed from the code: {@code -r}. */
  public boolean removesLabels() {
    return find("-r") >= 0;
  }

  /** Whether labels are kept in the code while links show line numbers: {@code -k}. */
  public boolean keepsLabels() {
    return find("-k") >= 0;
  }

  /** Whether the code keeps its common indentation: {@code -i}. */
  public boolean preservesIndentation() {
    return find("-i") >= 0;
  }

  /** The form of labels after {@code -l}, with {@code %s} for the name. */
  public Optional<String> labelFormat() {
    int at = find("-l");
    int open = at < 0 ? -1 : written.indexOf('"', at);
    int close = open < 0 ? -1 : written.indexOf('"', open + 1);
    return close > open + 1 ? Optional.of(written.substring(open + 1, close)) : Optional.empty();
  }

  private int numbering() {
    int fresh = find("-n");
    int continued = find("+n");
    return fresh < 0 || (continued >= 0 && continued < fresh) ? continued : fresh;
  }

  private int find(String name) {
    for (int at = written.indexOf(name); at >= 0; at = written.indexOf(name, at + 1)) {
      int after = at + name.length();
      if (after == written.length() || !Character.isLetter(written.charAt(after))) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Switches that && written.equals(that.written);
  }

  @Override
  public int hashCode() {
    return written.hashCode();
  }

  /** The switches as written. */
  @Override
  public String toString() {
    return written;
  }
}
