package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A line of five or more hyphens. */
@AutoValue
public abstract class HorizontalRule extends Element {
  HorizontalRule() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_HorizontalRule.Builder().affiliated(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitHorizontalRule(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final HorizontalRule rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link HorizontalRule}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<HorizontalRule> {
    Builder() {}

    /** Sets {@link HorizontalRule#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link HorizontalRule#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }
  }
}
