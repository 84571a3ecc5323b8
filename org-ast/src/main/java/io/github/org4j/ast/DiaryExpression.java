package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A line such as {@code %%(diary-anniversary 5 4 1990) Birthday}. */
@AutoValue
public abstract class DiaryExpression extends Element {
  DiaryExpression() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_DiaryExpression.Builder().affiliated(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The whole line, without its end. */
  public abstract String value();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitDiaryExpression(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final DiaryExpression rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link DiaryExpression}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<DiaryExpression> {
    Builder() {}

    /** Sets {@link DiaryExpression#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link DiaryExpression#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link DiaryExpression#value()}. */
    public abstract Builder value(String value);
  }
}
