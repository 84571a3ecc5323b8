package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Lines that start with a colon and a space. */
@AutoValue
public abstract class FixedWidth extends Element {
  FixedWidth() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_FixedWidth.Builder().affiliated(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The lines without that mark, and without a last line end. */
  public abstract String value();

  /** One with the given value. */
  public static FixedWidth of(String value) {
    return builder().value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitFixedWidth(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final FixedWidth rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link FixedWidth}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<FixedWidth> {
    Builder() {}

    /** Sets {@link FixedWidth#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link FixedWidth#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link FixedWidth#value()}. */
    public abstract Builder value(String value);
  }
}
