package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** A count of what is done, such as {@code [2/5]} or {@code [40%]}. */
@AutoValue
public abstract class StatisticsCookie extends Inline {
  StatisticsCookie() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_StatisticsCookie.Builder();
  }

  /** The cookie with its brackets. */
  public abstract String value();

  /** One with the given value. */
  public static StatisticsCookie of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitStatisticsCookie(this);
  }

  /** Builds a {@link StatisticsCookie}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<StatisticsCookie> {
    Builder() {}

    /** Sets {@link StatisticsCookie#value()}. */
    public abstract Builder value(String value);
  }
}
