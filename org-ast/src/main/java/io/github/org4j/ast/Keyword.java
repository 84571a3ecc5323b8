package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** A line such as {@code #+TITLE: Kites} that belongs to no element below it. */
@AutoValue
public abstract class Keyword extends Element {
  Keyword() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Keyword.Builder().affiliated(List.of()).value("").imported(List.of());
  }

  @Override
  public abstract List<Affiliated> affiliated();

  /** The key in upper case. */
  public abstract String key();

  /** The value, without white space around it. */
  public abstract String value();

  /**
   * For {@code #+SETUPFILE:}, the keywords of that file and of its setup files, if the parser could
   * read it.
   */
  public abstract List<Keyword> imported();

  /** One with the given key, in any letter case, and value. */
  public static Keyword of(String key, String value) {
    return builder().key(key.toUpperCase(Locale.ROOT)).value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitKeyword(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(affiliated());
  }

  @Override
  final Keyword rewriteChildren(Rewriter rewriter) {
    return toBuilder().affiliated(rewriter.all(affiliated(), Affiliated.class)).build();
  }

  /** Builds a {@link Keyword}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Keyword> {
    Builder() {}

    /** Sets {@link Keyword#affiliated()}. */
    public abstract Builder affiliated(Collection<? extends Affiliated> affiliated);

    /** Sets {@link Keyword#affiliated()}. */
    public final Builder affiliated(Affiliated... affiliated) {
      return affiliated(List.of(affiliated));
    }

    /** Sets {@link Keyword#key()}. */
    public abstract Builder key(String key);

    /** Sets {@link Keyword#value()}. */
    public abstract Builder value(String value);

    /** Sets {@link Keyword#imported()}. */
    public abstract Builder imported(Collection<Keyword> imported);
  }
}
