package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A cell of a table, without the spaces that align it. */
@AutoValue
public abstract class TableCell extends Node {
  TableCell() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_TableCell.Builder().contents(List.of());
  }

  /** The objects inside. */
  public abstract List<Inline> contents();

  /** One with the given contents. */
  public static TableCell of(Inline... contents) {
    return builder().contents(contents).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitTableCell(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final TableCell rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds a {@link TableCell}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<TableCell> {
    Builder() {}

    /** Sets {@link TableCell#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link TableCell#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
