package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A call such as <code>{{{greet(Ada)}}}</code>, which the export expands. */
@AutoValue
public abstract class Macro extends Inline {
  Macro() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Macro.Builder().arguments(List.of());
  }

  /** The name in lower case. */
  public abstract String name();

  /** The arguments, split at commas and unescaped. */
  public abstract List<String> arguments();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitMacro(this);
  }

  /** Builds a {@link Macro}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Macro> {
    Builder() {}

    /** Sets {@link Macro#name()}. */
    public abstract Builder name(String name);

    /** Sets {@link Macro#arguments()}. */
    public abstract Builder arguments(Collection<String> arguments);
  }
}
