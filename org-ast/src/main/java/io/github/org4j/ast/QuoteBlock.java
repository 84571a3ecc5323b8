package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A {@code #+BEGIN_QUOTE} block. */
@AutoValue
public abstract class QuoteBlock extends Element {
  QuoteBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_QuoteBlock.Builder().affiliated(List.of()).contents(List.of());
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
    visitor.visitQuoteBlock(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final QuoteBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds a {@link QuoteBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<QuoteBlock> {
    Builder() {}

    /** Sets {@link QuoteBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link QuoteBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link QuoteBlock#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link QuoteBlock#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
