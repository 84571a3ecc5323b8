package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Text that is <code>+struck through+</code>. */
@AutoValue
public abstract class StrikeThrough extends Inline {
  StrikeThrough() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_StrikeThrough.Builder().contents(List.of());
  }

  /** The objects inside. */
  public abstract List<Inline> contents();

  /** One with the given contents. */
  public static StrikeThrough of(Inline... contents) {
    return builder().contents(contents).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitStrikeThrough(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final StrikeThrough rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds a {@link StrikeThrough}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<StrikeThrough> {
    Builder() {}

    /** Sets {@link StrikeThrough#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link StrikeThrough#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
