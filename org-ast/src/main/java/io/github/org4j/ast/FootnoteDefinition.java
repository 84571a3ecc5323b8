package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** The text of a footnote: {@code [fn:label]} in the first column, and what follows. */
@AutoValue
public abstract class FootnoteDefinition extends Element {
  FootnoteDefinition() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_FootnoteDefinition.Builder().affiliated(List.of()).contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The label, without {@code fn:}. */
  public abstract String label();

  /** The elements inside. */
  public abstract List<Element> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitFootnoteDefinition(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final FootnoteDefinition rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds a {@link FootnoteDefinition}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<FootnoteDefinition> {
    Builder() {}

    /** Sets {@link FootnoteDefinition#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link FootnoteDefinition#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link FootnoteDefinition#label()}. */
    public abstract Builder label(String label);

    /** Sets {@link FootnoteDefinition#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link FootnoteDefinition#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
