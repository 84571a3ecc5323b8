package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Generated contents, as in {@code #+BEGIN: clocktable :scope file}. */
@AutoValue
public abstract class DynamicBlock extends Element {
  DynamicBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_DynamicBlock.Builder()
        .affiliated(List.of())
        .parameters("")
        .contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The name of the function that fills it. */
  public abstract String blockName();

  /** The rest of the first line. */
  public abstract String parameters();

  /** The elements inside. */
  public abstract List<Element> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitDynamicBlock(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final DynamicBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds a {@link DynamicBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<DynamicBlock> {
    Builder() {}

    /** Sets {@link DynamicBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link DynamicBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link DynamicBlock#blockName()}. */
    public abstract Builder blockName(String blockName);

    /** Sets {@link DynamicBlock#parameters()}. */
    public abstract Builder parameters(String parameters);

    /** Sets {@link DynamicBlock#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link DynamicBlock#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
