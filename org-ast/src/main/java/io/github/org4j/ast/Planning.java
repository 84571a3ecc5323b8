package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The line below a headline that dates it, such as {@code DEADLINE: <2030-05-04 Sat>}. */
@AutoValue
public abstract class Planning extends Element {
  Planning() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Planning.Builder();
  }

  /** When it was done. */
  public abstract Optional<Timestamp> closed();

  /** When it is due. */
  public abstract Optional<Timestamp> deadline();

  /** When work on it starts. */
  public abstract Optional<Timestamp> scheduled();

  @Override
  public final List<Node> children() {
    List<Node> stamps =
        new ArrayList<>(join(join(listOf(closed()), listOf(deadline())), listOf(scheduled())));
    stamps.sort(
        Comparator.comparingInt(
            stamp -> stamp.span().map(span -> span.begin()).orElse(Integer.MAX_VALUE)));
    return List.copyOf(stamps);
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitPlanning(this);
  }

  @Override
  final Planning rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .closed(rewriter.one(closed(), Timestamp.class))
        .deadline(rewriter.one(deadline(), Timestamp.class))
        .scheduled(rewriter.one(scheduled(), Timestamp.class))
        .build();
  }

  /** Builds a {@link Planning}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Planning> {
    Builder() {}

    /** Sets or clears {@link Planning#closed()}. */
    public abstract Builder closed(@Nullable Timestamp closed);

    /** Sets or clears {@link Planning#deadline()}. */
    public abstract Builder deadline(@Nullable Timestamp deadline);

    /** Sets or clears {@link Planning#scheduled()}. */
    public abstract Builder scheduled(@Nullable Timestamp scheduled);
  }
}
