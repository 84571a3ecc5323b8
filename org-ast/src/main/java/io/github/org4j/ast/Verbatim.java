package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Literal text written as {@code =verbatim=}. */
@AutoValue
public abstract class Verbatim extends Inline {
  Verbatim() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Verbatim.Builder();
  }

  /** The text between the markers. */
  public abstract String value();

  /** One with the given value. */
  public static Verbatim of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitVerbatim(this);
  }

  /** Builds a {@link Verbatim}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Verbatim> {
    Builder() {}

    /** Sets {@link Verbatim#value()}. */
    public abstract Builder value(String value);
  }
}
