package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A {@code #+BEGIN_CENTER} block. */
@AutoValue
public abstract class CenterBlock extends Element {
  CenterBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_CenterBlock.Builder().affiliated(List.of()).contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The elements inside. */
  public abstract List<Element> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitCenterBlock(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final CenterBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds a {@link CenterBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<CenterBlock> {
    Builder() {}

    /** Sets {@link CenterBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link CenterBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link CenterBlock#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link CenterBlock#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
