package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** A line of a property drawer, such as {@code :CUSTOM_ID: kites}. */
@AutoValue
public abstract class NodeProperty extends Node {
  NodeProperty() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_NodeProperty.Builder().value("");
  }

  /** The key as written, with the {@code +} of one that appends. */
  public abstract String key();

  /** The value, which may be empty. */
  public abstract String value();

  /** One with the given key and value. */
  public static NodeProperty of(String key, String value) {
    return builder().key(key).value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitNodeProperty(this);
  }

  /** Builds a {@link NodeProperty}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<NodeProperty> {
    Builder() {}

    /** Sets {@link NodeProperty#key()}. */
    public abstract Builder key(String key);

    /** Sets {@link NodeProperty#value()}. */
    public abstract Builder value(String value);
  }
}
