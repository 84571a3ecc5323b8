package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Lines from <code>\begin{name}</code> to <code>\end{name}</code>. */
@AutoValue
public abstract class LatexEnvironment extends Element {
  LatexEnvironment() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_LatexEnvironment.Builder().affiliated(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The lines without their common indentation, each with a line end. */
  public abstract String value();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitLatexEnvironment(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final LatexEnvironment rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link LatexEnvironment}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<LatexEnvironment> {
    Builder() {}

    /** Sets {@link LatexEnvironment#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link LatexEnvironment#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link LatexEnvironment#value()}. */
    public abstract Builder value(String value);
  }
}
