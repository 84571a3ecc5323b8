package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A {@code #+BEGIN_VERSE} block. */
@AutoValue
public abstract class VerseBlock extends Element {
  VerseBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_VerseBlock.Builder().affiliated(List.of()).contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The objects inside, with every line end, and the indentation beyond what all lines share. */
  public abstract List<Inline> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitVerseBlock(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final VerseBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Inline.class))
        .build();
  }

  /** Builds a {@link VerseBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<VerseBlock> {
    Builder() {}

    /** Sets {@link VerseBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link VerseBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link VerseBlock#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link VerseBlock#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
