package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** A timestamp's repeater, such as {@code ++1w}, or its delay, such as {@code -2d}. Immutable. */
@AutoValue
public abstract class Interval {
  private static final List<String> MARKS = List.of("+", "++", ".+", "-", "--", "/");
  private static final String UNIT_LETTERS = "hdwmy";
  private static final List<ChronoUnit> UNITS =
      List.of(
          ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

  Interval() {}

  /**
   * An interval of hours, days, weeks, months or years.
   *
   * @throws IllegalArgumentException if Org has no such mark or unit, or the amount is negative
   */
  public static Interval of(String mark, int amount, ChronoUnit unit) {
    if (!MARKS.contains(mark) || amount < 0 || !UNITS.contains(unit)) {
      throw new IllegalArgumentException("Org has no interval " + mark + amount + " " + unit);
    }
    return new AutoValue_Interval(mark, amount, unit, Optional.empty());
  }

  /**
   * {@code +}, {@code ++} or {@code .+} for a repeater, {@code -} or {@code --} for a delay, and
   * {@code /} for a {@link #deadline()}.
   */
  public abstract String mark();

  /** The number of units. */
  public abstract int amount();

  /** The unit. */
  public abstract ChronoUnit unit();

  /** The longest interval of a habit: the {@code /4d} of {@code .+2d/4d}. */
  public abstract Optional<Interval> deadline();

  /** This repeater with a {@link #deadline()}. */
  public final Interval withDeadline(int amount, ChronoUnit unit) {
    return new AutoValue_Interval(mark(), amount(), unit(), Optional.of(of("/", amount, unit)));
  }

  /** The interval as Org writes it. */
  @Override
  public final String toString() {
    char letter = UNIT_LETTERS.charAt(UNITS.indexOf(unit()));
    return mark() + amount() + letter + deadline().map(Interval::toString).orElse("");
  }
}
