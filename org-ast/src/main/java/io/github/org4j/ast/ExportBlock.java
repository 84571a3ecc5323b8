package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Raw output for one back end, as in {@code #+BEGIN_EXPORT html}. */
@AutoValue
public abstract class ExportBlock extends Element {
  ExportBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_ExportBlock.Builder().affiliated(List.of()).value("");
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The back end in lower case, or an empty string if none is named. */
  public abstract String backend();

  /** The lines, each with a line end, without protecting commas and common indentation. */
  public abstract String value();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitExportBlock(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final ExportBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds an {@link ExportBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<ExportBlock> {
    Builder() {}

    /** Sets {@link ExportBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link ExportBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link ExportBlock#backend()}. */
    public abstract Builder backend(String backend);

    /** Sets {@link ExportBlock#value()}. */
    public abstract Builder value(String value);
  }
}
