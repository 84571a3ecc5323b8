package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Mathematics or a LaTeX command, such as {@code $x^2$} or {@code \(x^2\)}. */
@AutoValue
public abstract class LatexFragment extends Inline {
  LatexFragment() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_LatexFragment.Builder();
  }

  /** The whole fragment, with its delimiters. */
  public abstract String value();

  /** One with the given value. */
  public static LatexFragment of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitLatexFragment(this);
  }

  /** Builds a {@link LatexFragment}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<LatexFragment> {
    Builder() {}

    /** Sets {@link LatexFragment#value()}. */
    public abstract Builder value(String value);
  }
}
