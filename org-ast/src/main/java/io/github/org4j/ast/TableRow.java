package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A row of a table, or a rule such as {@code |---+---|}. */
@AutoValue
public abstract class TableRow extends Node {
  TableRow() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_TableRow.Builder().rule(false).cells(List.of());
  }

  /** Whether it is a rule, which has no cells. */
  public abstract boolean rule();

  /** The cells. */
  public abstract List<TableCell> cells();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitTableRow(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(cells());
  }

  @Override
  final TableRow rewriteChildren(Rewriter rewriter) {
    return toBuilder().cells(rewriter.all(cells(), TableCell.class)).build();
  }

  /** Builds a {@link TableRow}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<TableRow> {
    Builder() {}

    /** Sets {@link TableRow#rule()}. */
    public abstract Builder rule(boolean rule);

    /** Sets {@link TableRow#cells()}. */
    public abstract Builder cells(Collection<TableCell> cells);

    /** Sets {@link TableRow#cells()}. */
    public final Builder cells(TableCell... cells) {
      return cells(List.of(cells));
    }
  }
}
