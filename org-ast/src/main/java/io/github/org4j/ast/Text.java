package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import org.jspecify.annotations.Nullable;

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

  /**
   * Texts are equal when they differ at most in zero-width spaces. That is Org's escape character,
   * which protects text that looks like markup and says nothing itself.
   */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Text that && unescaped().equals(that.unescaped());
  }

  @Override
  public final int hashCode() {
    return unescaped().hashCode();
  }

  private String unescaped() {
    return value().replace("\u200B", "");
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
