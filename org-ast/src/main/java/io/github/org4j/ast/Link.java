package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.List;

/** A link in any of its spellings. An image is a link, too. */
@AutoValue
public abstract class Link extends Inline {
  Link() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_Link.Builder()
        .format(Format.BRACKET)
        .description(List.of())
        .attributes("");
  }

  /** How it is written. */
  public abstract Format format();

  /** Where it leads: as written, and with abbreviations expanded. */
  public abstract LinkTarget target();

  /** The text to show. For a radio link, the words that matched. */
  public abstract List<Inline> description();

  /** The text in a third pair of brackets. See {@link Syntax#linkAttributes()}. */
  public abstract String attributes();

  /** The ways to write a link. */
  public enum Format {
    /** {@code [[target][description]]}. */
    BRACKET,
    /** {@code <type:path>}. */
    ANGLE,
    /** {@code type:path} in running text. */
    PLAIN,
    /** A mention of a {@link RadioTarget}. */
    RADIO
  }

  /** A bracket link. */
  public static Link of(String target, Inline... description) {
    return builder().target(target).description(description).build();
  }

  /** Short for {@link LinkTarget#type()}. */
  public final String type() {
    return target().type();
  }

  /** Short for {@link LinkTarget#path()}. */
  public final String path() {
    return target().path();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitLink(this);
  }

  @Override
  public final List<Node> children() {
    return List.copyOf(description());
  }

  @Override
  final Link rewriteChildren(Rewriter rewriter) {
    return toBuilder().description(rewriter.all(description(), Inline.class)).build();
  }

  /** Builds a {@link Link}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<Link> {
    Builder() {}

    /** Sets {@link Link#format()}. */
    public abstract Builder format(Format format);

    /** Sets {@link Link#target()}. */
    public abstract Builder target(LinkTarget target);

    /** Sets {@link Link#description()}. */
    public abstract Builder description(Collection<? extends Inline> description);

    /** Sets {@link Link#description()}. */
    public final Builder description(Inline... description) {
      return description(List.of(description));
    }

    /** Sets {@link Link#attributes()}. */
    public abstract Builder attributes(String attributes);

    /** Sets the target as it would be written in brackets, read with the default syntax. */
    public final Builder target(String written) {
      return target(LinkTarget.parse(written, Syntax.defaults()));
    }
  }
}
