package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A {@code #+BEGIN_EXAMPLE} block. */
@AutoValue
public abstract class ExampleBlock extends Element {
  ExampleBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_ExampleBlock.Builder()
        .affiliated(List.of())
        .switches(Switches.none())
        .code("");
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The switches, such as {@code -n 10 -r}. */
  public abstract Switches switches();

  /**
   * The lines, each with a line end, without protecting commas and, unless {@code -i} is set,
   * common indentation.
   */
  public abstract String code();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitExampleBlock(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final ExampleBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds an {@link ExampleBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<ExampleBlock> {
    Builder() {}

    /** Sets {@link ExampleBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link ExampleBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link ExampleBlock#switches()}. */
    public abstract Builder switches(Switches switches);

    /** Sets {@link ExampleBlock#code()}. */
    public abstract Builder code(String code);
  }
}
