package io.github.org4j.ast;

import com.google.auto.value.AutoValue;

/** A named character, such as {@code \alpha}. */
@AutoValue
public abstract class Entity extends Inline {
  Entity() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Entity.Builder().braces(false);
  }

  /** The name, without the backslash. */
  public abstract String name();

  /** Whether a pair of empty braces ends it. */
  public abstract boolean braces();

  /** Whether Org has an entity of this name. */
  public static boolean isDefined(String name) {
    return EntityTable.text(name) != null;
  }

  /** The characters that it stands for. */
  public final String text() {
    String text = EntityTable.text(name());
    return text != null ? text : "\\" + name();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitEntity(this);
  }

  /** Builds an {@link Entity}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Entity> {
    Builder() {}

    /** Sets {@link Entity#name()}. */
    public abstract Builder name(String name);

    /** Sets {@link Entity#braces()}. */
    public abstract Builder braces(boolean braces);
  }
}
