package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A superscript, as in {@code x^2}. */
@AutoValue
public abstract class Superscript extends Inline {
  Superscript() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Superscript.Builder().braces(true).contents(List.of());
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
    visitor.visitSuperscript(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final Superscript rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds a {@link Superscript}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Superscript> {
    Builder() {}

    /** Sets {@link Superscript#braces()}. */
    public abstract Builder braces(boolean braces);

    /** Sets {@link Superscript#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link Superscript#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
