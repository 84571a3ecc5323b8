package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A line such as {@code #+CALL: double(n=4)}. org4j never runs it. */
@AutoValue
public abstract class BabelCall extends Element {
  BabelCall() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_BabelCall.Builder()
        .affiliated(List.of())
        .insideHeader("")
        .arguments("")
        .endHeader("");
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The name of the source block that it calls. */
  public abstract String callee();

  /** The header arguments in brackets before the arguments. */
  public abstract String insideHeader();

  /** The text between the parentheses. */
  public abstract String arguments();

  /** The header arguments after the parentheses. */
  public abstract String endHeader();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitBabelCall(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final BabelCall rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link BabelCall}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<BabelCall> {
    Builder() {}

    /** Sets {@link BabelCall#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link BabelCall#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link BabelCall#callee()}. */
    public abstract Builder callee(String callee);

    /** Sets {@link BabelCall#insideHeader()}. */
    public abstract Builder insideHeader(String insideHeader);

    /** Sets {@link BabelCall#arguments()}. */
    public abstract Builder arguments(String arguments);

    /** Sets {@link BabelCall#endHeader()}. */
    public abstract Builder endHeader(String endHeader);
  }
}
