package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** Raw output for one back end, as in <code>&#64;&#64;html:&lt;br&gt;&#64;&#64;</code>. */
@AutoValue
public abstract class ExportSnippet extends Inline {
  ExportSnippet() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_ExportSnippet.Builder().value("");
  }

  /** The back end, as written. */
  public abstract String backend();

  /** The raw output. */
  public abstract String value();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitExportSnippet(this);
  }

  /** Builds an {@link ExportSnippet}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<ExportSnippet> {
    Builder() {}

    /** Sets {@link ExportSnippet#backend()}. */
    public abstract Builder backend(String backend);

    /** Sets {@link ExportSnippet#value()}. */
    public abstract Builder value(String value);
  }
}
