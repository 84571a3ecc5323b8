package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@code #+BEGIN_SRC} block. org4j never runs it. */
@AutoValue
public abstract class SourceBlock extends Element {
  SourceBlock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_SourceBlock.Builder()
        .affiliated(List.of())
        .switches(Switches.none())
        .parameters("")
        .code("");
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The language, as written. */
  public abstract Optional<String> language();

  /** The switches, such as {@code -n 10 -r}. */
  public abstract Switches switches();

  /** The header arguments on the first line, as written. */
  public abstract String parameters();

  /**
   * The lines, each with a line end, without protecting commas and, unless {@code -i} is set,
   * common indentation.
   */
  public abstract String code();

  /**
   * The header arguments of the first line and of {@code #+HEADER:} lines, without inherited ones.
   */
  public final HeaderArguments headerArguments() {
    HeaderArguments arguments = HeaderArguments.parse(parameters());
    for (String header : headers()) {
      arguments = arguments.with(HeaderArguments.parse(header));
    }
    return arguments;
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitSourceBlock(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final SourceBlock rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link SourceBlock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<SourceBlock> {
    Builder() {}

    /** Sets {@link SourceBlock#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link SourceBlock#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets or clears {@link SourceBlock#language()}. */
    public abstract Builder language(@Nullable String language);

    /** Sets {@link SourceBlock#switches()}. */
    public abstract Builder switches(Switches switches);

    /** Sets {@link SourceBlock#parameters()}. */
    public abstract Builder parameters(String parameters);

    /** Sets {@link SourceBlock#code()}. */
    public abstract Builder code(String code);
  }
}
