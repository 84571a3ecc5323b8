package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A task inside a section, written with 15 or more stars. See {@link Syntax#inlineTasks()}. */
@AutoValue
public abstract class InlineTask extends Element {
  InlineTask() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_InlineTask.Builder()
        .level(15)
        .commented(false)
        .title(List.of())
        .tags(List.of())
        .contents(List.of());
  }

  /** The number of stars. */
  public abstract int level();

  /** The to-do keyword. {@link Syntax#doneKeywords()} tells whether it means done. */
  public abstract Optional<String> todoKeyword();

  /** The priority: {@code A} for {@code [#A]}. */
  public abstract Optional<String> priority();

  /** Whether the title is preceded by {@code COMMENT}. */
  public abstract boolean commented();

  /** The title, without keyword, priority and tags. */
  public abstract List<Inline> title();

  /** Its own tags, not inherited ones. */
  public abstract List<String> tags();

  /** The elements before its {@code END} line. */
  public abstract List<Element> contents();

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitInlineTask(this);
  }

  @Override
  public final List<Node> children() {
    return join(title(), contents());
  }

  @Override
  final InlineTask rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .title(rewriter.all(title(), Inline.class))
        .contents(rewriter.all(contents(), Element.class))
        .build();
  }

  /** Builds an {@link InlineTask}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<InlineTask> {
    Builder() {}

    /** Sets {@link InlineTask#level()}. */
    public abstract Builder level(int level);

    /** Sets or clears {@link InlineTask#todoKeyword()}. */
    public abstract Builder todoKeyword(@Nullable String todoKeyword);

    /** Sets or clears {@link InlineTask#priority()}. */
    public abstract Builder priority(@Nullable String priority);

    /** Sets {@link InlineTask#commented()}. */
    public abstract Builder commented(boolean commented);

    /** Sets {@link InlineTask#title()}. */
    public abstract Builder title(Collection<? extends Inline> title);

    /** Sets {@link InlineTask#title()}. */
    public final Builder title(Inline... title) {
      return title(List.of(title));
    }

    /** Sets {@link InlineTask#tags()}. */
    public abstract Builder tags(Collection<String> tags);

    /** Sets {@link InlineTask#tags()}. */
    public final Builder tags(String... tags) {
      return tags(List.of(tags));
    }

    /** Sets {@link InlineTask#contents()}. */
    public abstract Builder contents(Collection<? extends Element> contents);

    /** Sets {@link InlineTask#contents()}. */
    public final Builder contents(Element... contents) {
      return contents(List.of(contents));
    }
  }
}
