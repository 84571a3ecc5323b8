package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** A call such as {@code call_double(n=4)}. org4j never runs it. */
@AutoValue
public abstract class InlineCall extends Inline {
  InlineCall() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_InlineCall.Builder().insideHeader("").arguments("").endHeader("");
  }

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
    visitor.visitInlineCall(this);
  }

  /** Builds an {@link InlineCall}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<InlineCall> {
    Builder() {}

    /** Sets {@link InlineCall#callee()}. */
    public abstract Builder callee(String callee);

    /** Sets {@link InlineCall#insideHeader()}. */
    public abstract Builder insideHeader(String insideHeader);

    /** Sets {@link InlineCall#arguments()}. */
    public abstract Builder arguments(String arguments);

    /** Sets {@link InlineCall#endHeader()}. */
    public abstract Builder endHeader(String endHeader);
  }
}
