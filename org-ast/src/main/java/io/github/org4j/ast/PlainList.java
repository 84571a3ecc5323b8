package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A list: consecutive items with the same indentation. */
@AutoValue
public abstract class PlainList extends Element {
  PlainList() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_PlainList.Builder().affiliated(List.of()).items(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The items. */
  public abstract List<Item> items();

  /** The three kinds of list. */
  public enum Kind {
    /** Its first bullet is a number. */
    ORDERED,
    /** Its first item has a bullet such as {@code -}, and no tag. */
    UNORDERED,
    /** Its first item has a tag. */
    DESCRIPTIVE
  }

  /** The kind of list, which its first item decides. */
  public final Kind kind() {
    if (items().isEmpty()) {
      return Kind.UNORDERED;
    }
    Item first = items().get(0);
    if (first.bullet().length() > 1) {
      return Kind.ORDERED;
    }
    return first.tag().isEmpty() ? Kind.UNORDERED : Kind.DESCRIPTIVE;
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitPlainList(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), items());
  }

  @Override
  final PlainList rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .items(rewriter.all(items(), Item.class))
        .build();
  }

  /** Builds a {@link PlainList}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<PlainList> {
    Builder() {}

    /** Sets {@link PlainList#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link PlainList#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link PlainList#items()}. */
    public abstract Builder items(Collection<Item> items);

    /** Sets {@link PlainList#items()}. */
    public final Builder items(Item... items) {
      return items(List.of(items));
    }
  }
}
