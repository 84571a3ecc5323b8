package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A footnote mark: {@code [fn:name]}, {@code [fn:: text]} or {@code [fn:name: text]}. */
@AutoValue
public abstract class FootnoteReference extends Inline {
  FootnoteReference() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_FootnoteReference.Builder().inline(false).contents(List.of());
  }

  /** The label, without {@code fn:}. An anonymous footnote has none. */
  public abstract Optional<String> label();

  /** Whether it holds its own definition. */
  public abstract boolean inline();

  /** The definition that it holds. */
  public abstract List<Inline> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitFootnoteReference(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final FootnoteReference rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Inline.class)).build();
  }

  /** Builds a {@link FootnoteReference}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<FootnoteReference> {
    Builder() {}

    /** Sets or clears {@link FootnoteReference#label()}. */
    public abstract Builder label(@Nullable String label);

    /** Sets {@link FootnoteReference#inline()}. */
    public abstract Builder inline(boolean inline);

    /** Sets {@link FootnoteReference#contents()}. */
    public abstract Builder contents(Collection<? extends Inline> contents);

    /** Sets {@link FootnoteReference#contents()}. */
    public final Builder contents(Inline... contents) {
      return contents(List.of(contents));
    }
  }
}
