package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Two backslashes at the end of a line, together with that line end. */
@AutoValue
public abstract class LineBreak extends Inline {
  LineBreak() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_LineBreak.Builder();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitLineBreak(this);
  }

  /** Builds a {@link LineBreak}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<LineBreak> {
    Builder() {}
  }
}
