package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The elements between one headline and the next, or before the first. */
@AutoValue
public abstract class Section extends Node {
  Section() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Section.Builder().contents(List.of());
  }

  /** The elements inside. */
  public abstract List<Element> contents();

  /** One with the given contents. */
  public static Section of(Element... contents) {
    return builder().contents(contents).build();
  }

  final Optional<Planning> planning() {
    return !contents().isEmpty() && contents().get(0) instanceof Planning planning
        ? Optional.of(planning)
        : Optional.empty();
  }

  /** The drawer comes first, or second after a planning line or the file's opening comment. */
  final Optional<PropertyDrawer> propertyDrawer() {
    for (int i = 0; i < Math.min(2, contents().size()); i++) {
      if (contents().get(i) instanceof PropertyDrawer drawer) {
        return Optional.of(drawer);
      }
    }
    return Optional.empty();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitSection(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(contents());
  }

  @Override
  final Section rewriteChildren(Rewriter rewriter) {
    return toBuilder().contents(rewriter.all(contents(), Element.class)).build();
  }

  /** Builds a {@link Section}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Section> {
    Builder() {}

    /** Sets {@link Section#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link Section#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
