package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/**
 * An {@code #+ATTR_HTML:} line inside a paragraph, which the legacy dialect applies to the next
 * link.
 */
@AutoValue
public abstract class InlineAttributes extends Inline {
  InlineAttributes() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_InlineAttributes.Builder();
  }

  /** The attributes, as written. */
  public abstract String value();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitInlineAttributes(this);
  }

  /** Builds an {@link InlineAttributes}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<InlineAttributes> {
    Builder() {}

    /** Sets {@link InlineAttributes#value()}. */
    public abstract Builder value(String value);
  }
}
