package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The {@code :PROPERTIES:} of a headline or of the file. */
@AutoValue
public abstract class PropertyDrawer extends Element {
  PropertyDrawer() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_PropertyDrawer.Builder().properties(List.of());
  }

  /** Its lines. */
  public abstract List<NodeProperty> properties();

  /** A property by a key in any letter case. The values of {@code :KEY+:} lines are appended. */
  public final Optional<String> get(String key) {
    String value = null;
    String added = "";
    for (NodeProperty property : properties()) {
      String written = property.key();
      if (!written.regionMatches(true, 0, key, 0, key.length())) {
        continue;
      }
      if (written.length() == key.length() && value == null) {
        value = property.value();
      } else if (written.length() == key.length() + 1 && written.endsWith("+")) {
        added += " " + property.value();
      }
    }
    if (added.isEmpty()) {
      return Optional.ofNullable(value);
    }
    return Optional.of(value == null ? added.substring(1) : value + added);
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitPropertyDrawer(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(properties());
  }

  @Override
  final PropertyDrawer rewriteChildren(Rewriter rewriter) {
    return toBuilder().properties(rewriter.all(properties(), NodeProperty.class)).build();
  }

  /** Builds a {@link PropertyDrawer}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<PropertyDrawer> {
    Builder() {}

    /** Sets {@link PropertyDrawer#properties()}. */
    public abstract Builder properties(Collection<NodeProperty> properties);

    /** Sets {@link PropertyDrawer#properties()}. */
    public final Builder properties(NodeProperty... properties) {
      return properties(List.of(properties));
    }
  }
}
