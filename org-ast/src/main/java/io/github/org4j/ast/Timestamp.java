package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A date or a range, such as {@code <2030-05-04 Sat 10:00-12:00 +1w>}. An impossible date or time
 * runs over into the next month or day, as in Emacs.
 */
@AutoValue
public abstract class Timestamp extends Inline {
  Timestamp() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Timestamp.Builder()
        .active(true)
        .startHasTime(false)
        .endHasTime(false)
        .timeRange(false);
  }

  /** Whether it is in angle brackets, and so shows in the agenda. */
  public abstract boolean active();

  /** The start, at midnight if it has no time of day. Only a diary timestamp has none. */
  public abstract Optional<LocalDateTime> start();

  /** Whether the start has a time of day. */
  public abstract boolean startHasTime();

  /** The end of a range. */
  public abstract Optional<LocalDateTime> end();

  /** Whether the end has a time of day. */
  public abstract boolean endHasTime();

  /** Whether the range is written in one stamp, as {@code 10:00-12:00}. */
  public abstract boolean timeRange();

  /** How it repeats, such as {@code +1w}. */
  public abstract Optional<Interval> repeater();

  /** The warning period or delay, such as {@code -2d}. */
  public abstract Optional<Interval> delay();

  /** For {@code <%%(diary-float t 4 2) 12:00>}, all that follows {@code %%}. */
  public abstract Optional<String> diary();

  /** The timestamp as Emacs would write it, with English names of days. */
  public final String toOrg() {
    return TimestampFormat.format(this);
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitTimestamp(this);
  }

  /** Builds a {@link Timestamp}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Timestamp> {
    Builder() {}

    /** Sets {@link Timestamp#active()}. */
    public abstract Builder active(boolean active);

    /** Sets or clears {@link Timestamp#start()}. */
    public abstract Builder start(@Nullable LocalDateTime start);

    /** Sets {@link Timestamp#startHasTime()}. */
    public abstract Builder startHasTime(boolean startHasTime);

    /** Sets or clears {@link Timestamp#end()}. */
    public abstract Builder end(@Nullable LocalDateTime end);

    /** Sets {@link Timestamp#endHasTime()}. */
    public abstract Builder endHasTime(boolean endHasTime);

    /** Sets {@link Timestamp#timeRange()}. */
    public abstract Builder timeRange(boolean timeRange);

    /** Sets or clears {@link Timestamp#repeater()}. */
    public abstract Builder repeater(@Nullable Interval repeater);

    /** Sets or clears {@link Timestamp#delay()}. */
    public abstract Builder delay(@Nullable Interval delay);

    /** Sets or clears {@link Timestamp#diary()}. */
    public abstract Builder diary(@Nullable String diary);
  }
}
