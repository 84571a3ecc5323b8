package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Text that is <code>_underlined_</code>. */
@AutoValue
public abstract class Underline extends Inline {
  Underline() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Underline.Builder().contents(List.of());
  }

  /** The objects inside. */
  public abstract List<Inline> contents();

  /** One with the given contents. */
  public static Underline of(Inline... contents) {
    return builder().contents(contents).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitUnderline(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final Underline rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds an {@link Underline}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Underline> {
    Builder() {}

    /** Sets {@link Underline#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link Underline#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
