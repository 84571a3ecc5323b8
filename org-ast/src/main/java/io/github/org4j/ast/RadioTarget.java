package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Words written as {@code <<<words>>>}, to which each other mention of them links. */
@AutoValue
public abstract class RadioTarget extends Inline {
  RadioTarget() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_RadioTarget.Builder().contents(List.of());
  }

  /** The words as written. */
  public abstract String value();

  /** The words as objects. */
  public abstract List<Inline> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitRadioTarget(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final RadioTarget rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds a {@link RadioTarget}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<RadioTarget> {
    Builder() {}

    /** Sets {@link RadioTarget#value()}. */
    public abstract Builder value(String value);

    /** Sets {@link RadioTarget#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link RadioTarget#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
