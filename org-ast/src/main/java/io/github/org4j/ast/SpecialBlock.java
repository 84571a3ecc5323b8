package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A block with a name that Org does not know, such as {@code #+BEGIN_aside}. */
@AutoValue
public abstract class SpecialBlock extends Element {
  SpecialBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_SpecialBlock.Builder()
        .affiliated(List.of())
        .parameters("")
        .contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The name after {@code #+BEGIN_}, as written. */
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
    visitor.visitSpecialBlock(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final SpecialBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds a {@link SpecialBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<SpecialBlock> {
    Builder() {}

    /** Sets {@link SpecialBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link SpecialBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link SpecialBlock#blockName()}. */
    public abstract Builder blockName(String blockName);

    /** Sets {@link SpecialBlock#parameters()}. */
    public abstract Builder parameters(String parameters);

    /** Sets {@link SpecialBlock#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link SpecialBlock#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
