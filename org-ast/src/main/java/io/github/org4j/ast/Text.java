package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Characters without markup. */
@AutoValue
public abstract class Text extends Inline {
  Text() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Text.Builder();
  }

  /** The characters. Every line end is a line feed. */
  public abstract String value();

  /** One with the given value. */
  public static Text of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitText(this);
  }

  /** Builds a {@link Text}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Text> {
    Builder() {}

    /** Sets {@link Text#value()}. */
    public abstract Builder value(String value);
  }
}
