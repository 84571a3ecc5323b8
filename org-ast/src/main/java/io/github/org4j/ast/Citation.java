package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A citation such as <code>[cite/t:see;&#64;key p. 7]</code>. */
@AutoValue
public abstract class Citation extends Inline {
  Citation() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Citation.Builder()
        .prefix(List.of())
        .references(List.of())
        .suffix(List.of());
  }

  /** The style and variant after the first slash. */
  public abstract Optional<String> style();

  /** The text before all references. */
  public abstract List<Inline> prefix();

  /** The cited works. */
  public abstract List<CitationReference> references();

  /** The text after all references. */
  public abstract List<Inline> suffix();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitCitation(this);
  }

  @Override
  public final List<Node> children() {
    return join(join(prefix(), references()), suffix());
  }

  @Override
  final Citation rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .prefix(rewriter.all(prefix(), Inline.class))
        .references(rewriter.all(references(), CitationReference.class))
        .suffix(rewriter.all(suffix(), Inline.class))
        .build();
  }

  /** Builds a {@link Citation}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Citation> {
    Builder() {}

    /** Sets or clears {@link Citation#style()}. */
    public abstract Builder style(@Nullable String style);

    /** Sets {@link Citation#prefix()}. */
    public abstract Builder prefix(Collection<? extends Inline> prefix);

    /** Sets {@link Citation#references()}. */
    public abstract Builder references(Collection<CitationReference> references);

    /** Sets {@link Citation#suffix()}. */
    public abstract Builder suffix(Collection<? extends Inline> suffix);
  }
}
