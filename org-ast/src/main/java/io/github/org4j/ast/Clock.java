package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record of time spent: a line that starts with {@code CLOCK:}. */
@AutoValue
public abstract class Clock extends Element {
  Clock() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Clock.Builder();
  }

  /** When the clock started, and when it stopped if it has. */
  public abstract Optional<Timestamp> timestamp();

  /** The time after {@code =>}. A running clock has none. */
  public abstract Optional<Duration> duration();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitClock(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(listOf(timestamp()));
  }

  @Override
  final Clock rewriteChildren(Rewriter rewriter) {
    return toBuilder().timestamp(rewriter.one(timestamp(), Timestamp.class)).build();
  }

  /** Builds a {@link Clock}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Clock> {
    Builder() {}

    /** Sets or clears {@link Clock#timestamp()}. */
    public abstract Builder timestamp(@Nullable Timestamp timestamp);

    /** Sets or clears {@link Clock#duration()}. */
    public abstract Builder duration(@Nullable Duration duration);
  }
}
