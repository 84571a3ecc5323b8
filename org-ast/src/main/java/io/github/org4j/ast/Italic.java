package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Text that is <code>/italic/</code>. */
@AutoValue
public abstract class Italic extends Inline {
  Italic() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Italic.Builder().contents(List.of());
  }

  /** The objects inside. */
  public abstract List<Inline> contents();

  /** One with the given contents. */
  public static Italic of(Inline... contents) {
    return builder().contents(contents).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitItalic(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final Italic rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds an {@link Italic}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Italic> {
    Builder() {}

    /** Sets {@link Italic#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link Italic#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
