package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A table.el table, drawn with {@code +---+}, whose cells may span rows and columns. */
@AutoValue
public abstract class GridTable extends Element {
  GridTable() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_GridTable.Builder().affiliated(List.of()).formulas(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** Its lines without their common indentation, each with a line end. */
  public abstract String value();

  /** The values of the {@code #+TBLFM:} lines below it, as written. */
  public abstract List<String> formulas();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitGridTable(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final GridTable rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link GridTable}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<GridTable> {
    Builder() {}

    /** Sets {@link GridTable#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link GridTable#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link GridTable#value()}. */
    public abstract Builder value(String value);

    /** Sets {@link GridTable#formulas()}. */
    public abstract Builder formulas(Collection<String> formulas);
  }
}
