package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** Elements folded away between {@code :NAME:} and {@code :END:}. */
@AutoValue
public abstract class Drawer extends Element {
  Drawer() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Drawer.Builder().affiliated(List.of()).contents(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The word between the colons. */
  public abstract String drawerName();

  /** The elements inside. */
  public abstract List<Element> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitDrawer(this);
  }

  @Override
  public final List<Node> children() {
    return join(affiliated(), contents());
  }

  @Override
  final Drawer rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .affiliated(rewriter.all(affiliated(), Affiliated.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds a {@link Drawer}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Drawer> {
    Builder() {}

    /** Sets {@link Drawer#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link Drawer#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link Drawer#drawerName()}. */
    public abstract Builder drawerName(String drawerName);

    /** Sets {@link Drawer#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link Drawer#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
