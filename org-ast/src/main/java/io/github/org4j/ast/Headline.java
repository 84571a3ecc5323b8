package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the outline, such as {@code ** TODO [#A] Fly the kite :beach:}, with all below it.
 */
@AutoValue
public abstract class Headline extends Node {
  Headline() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Headline.Builder()
        .level(1)
        .commented(false)
        .title(List.of())
        .tags(List.of())
        .subheadlines(List.of());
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

  /** What stands between this line and the next headline. */
  public abstract Optional<Section> section();

  /** The headlines directly below. */
  public abstract List<Headline> subheadlines();

  /** The title as it is written, markup included. Links such as {@code [[*Title]]} name this. */
  public final String rawTitle() {
    if (title().size() == 1 && title().get(0) instanceof Text text) {
      return text.value();
    }
    StringBuilder raw = new StringBuilder();
    for (Inline part : title()) {
      raw.append(
          part instanceof Text text
              ? text.value()
              : part.span().map(span -> span.text()).orElseGet(part::plainText));
    }
    return raw.toString();
  }

  /** The line with {@code SCHEDULED}, {@code DEADLINE} and {@code CLOSED}. */
  public final Optional<Planning> planning() {
    return section().flatMap(Section::planning);
  }

  /** The entry's property drawer. */
  public final Optional<PropertyDrawer> propertyDrawer() {
    return section().flatMap(Section::propertyDrawer);
  }

  /** A property from the drawer, by a key in any letter case. */
  public final Optional<String> property(String key) {
    return propertyDrawer().flatMap(drawer -> drawer.get(key));
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitHeadline(this);
  }

  @Override
  public final List<Node> children() {
    return join(join(title(), listOf(section())), subheadlines());
  }

  @Override
  final Headline rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .title(rewriter.all(title(), Inline.class))
        .section(rewriter.one(section(), Section.class))
        .subheadlines(rewriter.all(subheadlines(), Headline.class))
        .build();
  }

  /** Builds a {@link Headline}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Headline> {
    Builder() {}

    /** Sets {@link Headline#level()}. */
    public abstract Builder level(int level);

    /** Sets or clears {@link Headline#todoKeyword()}. */
    public abstract Builder todoKeyword(@Nullable String todoKeyword);

    /** Sets or clears {@link Headline#priority()}. */
    public abstract Builder priority(@Nullable String priority);

    /** Sets {@link Headline#commented()}. */
    public abstract Builder commented(boolean commented);

    /** Sets {@link Headline#title()}. */
    public abstract Builder title(Collection<? extends Inline> title);

    /** Sets {@link Headline#title()}. */
    public final Builder title(Inline... title) {
      return title(List.of(title));
    }

    /** Sets {@link Headline#tags()}. */
    public abstract Builder tags(Collection<String> tags);

    /** Sets {@link Headline#tags()}. */
    public final Builder tags(String... tags) {
      return tags(List.of(tags));
    }

    /** Sets or clears {@link Headline#section()}. */
    public abstract Builder section(@Nullable Section section);

    /** Sets {@link Headline#subheadlines()}. */
    public abstract Builder subheadlines(Collection<Headline> subheadlines);

    /** Sets {@link Headline#subheadlines()}. */
    public final Builder subheadlines(Headline... subheadlines) {
      return subheadlines(List.of(subheadlines));
    }
  }
}
