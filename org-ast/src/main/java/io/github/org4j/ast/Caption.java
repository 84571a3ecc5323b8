package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A {@code #+CAPTION[short]: long} line above an element. */
@AutoValue
public abstract class Caption extends Affiliated {
  Caption() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Caption.Builder().shortContents(List.of()).contents(List.of());
  }

  /** The short form in brackets. */
  public abstract List<Inline> shortContents();

  /** The caption. */
  public abstract List<Inline> contents();

  /** One with the given contents. */
  public static Caption of(Inline... contents) {
    return builder().contents(contents).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitCaption(this);
  }

  @Override
  public final List<Node> children() {
    return join(shortContents(), contents());
  }

  @Override
  final Caption rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .shortContents(rewriter.all(shortContents(), Inline.class))
        .contents(rewriter.all(contents(), Inline.class))
        .build();
  }

  /** Builds a {@link Caption}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Caption> {
    Builder() {}

    /** Sets {@link Caption#shortContents()}. */
    public abstract Builder shortContents(Collection<? extends Inline> shortContents);

    /** Sets {@link Caption#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link Caption#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
