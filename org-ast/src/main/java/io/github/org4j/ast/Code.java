package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Literal text written as {@code ~code~}. */
@AutoValue
public abstract class Code extends Inline {
  Code() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Code.Builder();
  }

  /** The text between the markers. */
  public abstract String value();

  /** One with the given value. */
  public static Code of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitCode(this);
  }

  /** Builds a {@link Code}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Code> {
    Builder() {}

    /** Sets {@link Code#value()}. */
    public abstract Builder value(String value);
  }
}
