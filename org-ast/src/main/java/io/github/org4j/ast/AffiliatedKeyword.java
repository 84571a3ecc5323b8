package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line such as {@code #+NAME: wind} or {@code #+ATTR_HTML: :width 300} above an element. */
@AutoValue
public abstract class AffiliatedKeyword extends Affiliated {
  AffiliatedKeyword() {}

  /** A builder for a new node. */
  public static Builder builder() {
    return new AutoValue_AffiliatedKeyword.Builder().value("");
  }

  /** The key in upper case. Old synonyms such as {@code LABEL} stay as they are. */
  public abstract String key();

  /** The text in brackets, as in {@code #+RESULTS[hash]:}. */
  public abstract Optional<String> option();

  /** The value, without white space around it. */
  public abstract String value();

  /** One with the given key, in any letter case, and value. */
  public static AffiliatedKeyword of(String key, String value) {
    return builder().key(key.toUpperCase(Locale.ROOT)).value(value).build();
  }

  /** A builder for a changed copy. */
  public final Builder toBuilder() {
    return asEdit(copy());
  }

  abstract Builder copy();

  @Override
  public final void accept(NodeVisitor visitor) {
    visitor.visitAffiliatedKeyword(this);
  }

  /** Builds an {@link AffiliatedKeyword}. */
  @AutoValue.Builder
  public abstract static class Builder extends NodeBuilder<AffiliatedKeyword> {
    Builder() {}

    /** Sets {@link AffiliatedKeyword#key()}. */
    public abstract Builder key(String key);

    /** Sets or clears {@link AffiliatedKeyword#option()}. */
    public abstract Builder option(@Nullable String option);

    /** Sets {@link AffiliatedKeyword#value()}. */
    public abstract Builder value(String value);
  }
}
