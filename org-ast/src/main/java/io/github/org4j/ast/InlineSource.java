package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Code such as <code>src_sh[:exports code]{ls}</code>. org4j never runs it. */
@AutoValue
public abstract class InlineSource extends Inline {
  InlineSource() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_InlineSource.Builder().parameters("");
  }

  /** The language. */
  public abstract String language();

  /** The header arguments in brackets, as written. */
  public abstract String parameters();

  /** The code. */
  public abstract String code();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitInlineSource(this);
  }

  /** Builds an {@link InlineSource}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<InlineSource> {
    Builder() {}

    /** Sets {@link InlineSource#language()}. */
    public abstract Builder language(String language);

    /** Sets {@link InlineSource#parameters()}. */
    public abstract Builder parameters(String parameters);

    /** Sets {@link InlineSource#code()}. */
    public abstract Builder code(String code);
  }
}
