package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Running text. Its lines are kept, without their indentation and the last line end. */
@AutoValue
public abstract class Paragraph extends Element {
  Paragraph() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Paragraph.Builder().affiliated(List.of()).contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The objects inside. */
  public abstract List<Inline> contents();

  /** One with the given contents. */
  public static Paragraph of(Inline... contents) {
    return builder().contents(contents).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitParagraph(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final Paragraph rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Inline.class))
        .build();
  }

  /** Builds a {@link Paragraph}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Paragraph> {
    Builder() {}

    /** Sets {@link Paragraph#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link Paragraph#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link Paragraph#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link Paragraph#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
