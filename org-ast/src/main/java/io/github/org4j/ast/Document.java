package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import io.github.org4j.Diagnostic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A whole Org document: the root of the tree. Like every node it is immutable, and may be shared
 * between threads.
 *
 * <pre>{@code
 * Document document = OrgParser.create().parse("* Kites\nSee [[https://example.org][the shop]].");
 * for (Link link : document.descendants(Link.class)) {
 *   System.out.println(link.target().expanded());
 * }
 * }</pre>
 */
@AutoValue
public abstract class Document extends Node {
  Document() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Document.Builder()
        .headlines(List.of())
        .syntax(Syntax.defaults())
        .diagnostics(List.of());
  }

  /** What stands before the first headline. */
  public abstract Optional<Section> section();

  /** The outermost headlines. */
  public abstract List<Headline> headlines();

  /** How it was read: the parser's settings together with the document's own. */
  public abstract Syntax syntax();

  /** The trouble met in reading it, in the order of the text. */
  public abstract List<Diagnostic> diagnostics();

  /** The file's own property drawer. */
  public final Optional<PropertyDrawer> propertyDrawer() {
    return section().flatMap(Section::propertyDrawer);
  }

  /** A property from the drawer, by a key in any letter case. */
  public final Optional<String> property(String key) {
    return propertyDrawer().flatMap(drawer -> drawer.get(key));
  }

  /**
   * The value of the last keyword such as {@code #+TITLE:}, by a key in any letter case. Setup
   * files count.
   */
  public final Optional<String> keyword(String key) {
    String value = null;
    for (Keyword keyword : keywords()) {
      if (keyword.key().equalsIgnoreCase(key)) {
        value = keyword.value();
      }
    }
    return Optional.ofNullable(value);
  }

  /**
   * All keywords that stand alone, in order, each {@code #+SETUPFILE:} followed by those of its
   * file.
   */
  public final List<Keyword> keywords() {
    List<Keyword> keywords = new ArrayList<>();
    for (Keyword keyword : descendants(Keyword.class)) {
      keywords.add(keyword);
      keywords.addAll(keyword.imported());
    }
    return List.copyOf(keywords);
  }

  /**
   * A tree in which each node of a type is replaced by what the function returns for it. All that
   * is untouched is shared with this tree. Children come before their parent, siblings in order.
   *
   * <pre>{@code
   * Document loud = document.replace(Italic.class, it -> Bold.builder().contents(it.contents()).build());
   * }</pre>
   *
   * @throws IllegalArgumentException if a replacement can't stand where the node stood
   */
  public final <N extends Node> Document replace(
      Class<N> type, Function<? super N, ? extends Node> replacement) {
    return splice(type, node -> List.of(replacement.apply(node)));
  }

  /**
   * Like {@link #replace}, but with any number of nodes in the place of each. An empty list deletes
   * the node.
   */
  public final <N extends Node> Document splice(
      Class<N> type, Function<? super N, ? extends List<? extends Node>> replacement) {
    return Rewriter.rewrite(this, type, replacement);
  }

  /** Documents are equal when their nodes are, however they were read. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Document that
        && section().equals(that.section())
        && headlines().equals(that.headlines());
  }

  @Override
  public final int hashCode() {
    return Objects.hash(section(), headlines());
  }

  @Override
  public final String toString() {
    return "Document" + children();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitDocument(this);
  }

  @Override
  public final List<Node> children() {
    return join(listOf(section()), headlines());
  }

  @Override
  final Document rewriteChildren(Rewriter rewriter) {
    return toBuilder()
        .section(rewriter.one(section(), Section.class))
        .headlines(rewriter.all(headlines(), Headline.class))
        .build();
  }

  /** Builds a {@link Document}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Document> {
    Builder() {}

    /** Sets or clears {@link Document#section()}. */
    public abstract Builder section(@Nullable Section section);

    /** Sets {@link Document#headlines()}. */
    public abstract Builder headlines(Collection<Headline> headlines);

    /** Sets {@link Document#headlines()}. */
    public final Builder headlines(Headline... headlines) {
      return headlines(List.of(headlines));
    }

    /** Sets {@link Document#syntax()}. */
    public abstract Builder syntax(Syntax syntax);

    /** Sets {@link Document#diagnostics()}. */
    public abstract Builder diagnostics(Collection<Diagnostic> diagnostics);
  }
}
