package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A {@code #+BEGIN_COMMENT} block, which is never exported. */
@AutoValue
public abstract class CommentBlock extends Element {
  CommentBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_CommentBlock.Builder().affiliated(List.of()).value("");
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The lines, each with a line end, without protecting commas and common indentation. */
  public abstract String value();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitCommentBlock(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final CommentBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link CommentBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<CommentBlock> {
    Builder() {}

    /** Sets {@link CommentBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link CommentBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link CommentBlock#value()}. */
    public abstract Builder value(String value);
  }
}
