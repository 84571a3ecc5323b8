package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** An invisible place to link to: {@code <<name>>}. */
@AutoValue
public abstract class Target extends Inline {
  Target() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Target.Builder();
  }

  /** The name. */
  public abstract String value();

  /** One with the given value. */
  public static Target of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitTarget(this);
  }

  /** Builds a {@link Target}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Target> {
    Builder() {}

    /** Sets {@link Target#value()}. */
    public abstract Builder value(String value);
  }
}
