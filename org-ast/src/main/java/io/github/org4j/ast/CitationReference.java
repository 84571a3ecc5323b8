package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** One cited work in a {@link Citation}. */
@AutoValue
public abstract class CitationReference extends Node {
  CitationReference() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_CitationReference.Builder().prefix(List.of()).suffix(List.of());
  }

  /** The text before the key. */
  public abstract List<Inline> prefix();

  /** The key, without its at sign. */
  public abstract String key();

  /** The text after the key. */
  public abstract List<Inline> suffix();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitCitationReference(this);
  }

  @Override
  public final List<Node> children() {
    return join(prefix(), suffix());
  }

  @Override
  final CitationReference rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .prefix(rewriter.all(prefix(), Inline.class))
        .suffix(rewriter.all(suffix(), Inline.class))
        .build();
  }

  /** Builds a {@link CitationReference}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<CitationReference> {
    Builder() {}

    /** Sets {@link CitationReference#prefix()}. */
    public abstract Builder prefix(Collection<? extends Inline> prefix);

    /** Sets {@link CitationReference#key()}. */
    public abstract Builder key(String key);

    /** Sets {@link CitationReference#suffix()}. */
    public abstract Builder suffix(Collection<? extends Inline> suffix);
  }
}
