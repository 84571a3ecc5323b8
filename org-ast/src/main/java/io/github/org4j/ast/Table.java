package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** An Org table. */
@AutoValue
public abstract class Table extends Element {
  Table() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Table.Builder().affiliated(List.of()).rows(List.of()).formulas(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The rows, rules included. They may differ in length. */
  public abstract List<TableRow> rows();

  /** The values of the {@code #+TBLFM:} lines below it, as written. */
  public abstract List<String> formulas();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitTable(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), rows());
  }

  @Override
  final Table rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .rows(rewriter.all(rows(), TableRow.class))
        .build();
  }

  /** Builds a {@link Table}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Table> {
    Builder() {}

    /** Sets {@link Table#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link Table#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link Table#rows()}. */
    public abstract Builder rows(Collection<TableRow> rows);

    /** Sets {@link Table#rows()}. */
    public final Builder rows(TableRow... rows) {
      return rows(List.of(rows));
    }

    /** Sets {@link Table#formulas()}. */
    public abstract Builder formulas(Collection<String> formulas);
  }
}
