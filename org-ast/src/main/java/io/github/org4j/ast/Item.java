package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item of a list, such as {@code - [X] line :: thirty metres}. */
@AutoValue
public abstract class Item extends Node {
  Item() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Item.Builder().bullet("-").tag(List.of()).contents(List.of());
  }

  /** The bullet: {@code -}, {@code +}, {@code *}, or such as {@code 1.} and {@code 1)}. */
  public abstract String bullet();

  /** The number that {@code [@5]} sets. */
  public abstract Optional<Integer> counter();

  /** The state of its check box. */
  public abstract Optional<Checkbox> checkbox();

  /** The term before {@code ::}. */
  public abstract List<Inline> tag();

  /** The elements inside. */
  public abstract List<Element> contents();

  /** The states of a check box. */
  public enum Checkbox {
    /** {@code [X]}. */
    ON,
    /** {@code [ ]}. */
    OFF,
    /** {@code [-]}. */
    PARTIAL
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitItem(this);
  }

  @Override
  public final List<Node> children() {
    return join(tag(), contents());
  }

  @Override
  final Item rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .tag(rewriter.all(tag(), Inline.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds an {@link Item}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Item> {
    Builder() {}

    /** Sets {@link Item#bullet()}. */
    public abstract Builder bullet(String bullet);

    /** Sets or clears {@link Item#counter()}. */
    public abstract Builder counter(@Nullable Integer counter);

    /** Sets or clears {@link Item#checkbox()}. */
    public abstract Builder checkbox(@Nullable Checkbox checkbox);

    /** Sets {@link Item#tag()}. */
    public abstract Builder tag(Collection<? extends Inline> tag);

    /** Sets {@link Item#tag()}. */
    public final Builder tag(Inline... tag) {
      return tag(List.of(tag));
    }

    /** Sets {@link Item#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link Item#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
