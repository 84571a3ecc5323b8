package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A subscript, as in {@code H_2}. */
@AutoValue
public abstract class Subscript extends Inline {
  Subscript() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Subscript.Builder().braces(true).contents(List.of());
  }

  /** Whether it is written in braces. */
  public abstract boolean braces();

  /** The objects inside. */
  public abstract List<Inline> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitSubscript(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final Subscript rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds a {@link Subscript}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Subscript> {
    Builder() {}

    /** Sets {@link Subscript#braces()}. */
    public abstract Builder braces(boolean braces);

    /** Sets {@link Subscript#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link Subscript#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
