package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Lines that start with {@code #} and a space. They are never exported. */
@AutoValue
public abstract class Comment extends Element {
  Comment() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Comment.Builder();
  }

  /** The lines without that mark, and without a last line end. */
  public abstract String value();

  /** One with the given value. */
  public static Comment of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitComment(this);
  }

  /** Builds a {@link Comment}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Comment> {
    Builder() {}

    /** Sets {@link Comment#value()}. */
    public abstract Builder value(String value);
  }
}
