package io.github.org4j.ast;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The settings that decide how text is read. A parser starts from the host's, and each document
 * adds its own {@code #+TODO:} lines, {@code #+LINK:} lines and radio targets. Immutable.
 *
 * <pre>{@code
 * Syntax old = Syntax.builder().dialect(Dialect.LEGACY).inlineTasks(true).build();
 * OrgParser parser = OrgParser.builder().syntax(old).build();
 * }</pre>
 */
@AutoValue
public abstract class Syntax {
  private static final Syntax DEFAULTS =
      new AutoValue_Syntax.Builder()
          .dialect(Dialect.CURRENT)
          .inlineTasks(false)
          .linkAttributes(false)
          .cjkEmphasis(false)
          .linkTypes(
              List.of(
                  "attachment",
                  "doi",
                  "elisp",
                  "file",
                  "file+emacs",
                  "file+sys",
                  "ftp",
                  "help",
                  "http",
                  "https",
                  "id",
                  "info",
                  "irc",
                  "mailto",
                  "news",
                  "shell",
                  "shortdoc"))
          .linkAbbreviations(Map.of())
          .todoKeywords(List.of("TODO"))
          .doneKeywords(List.of("DONE"))
          .radioTargets(List.of())
          .build();

  Syntax() {}

  /** The settings of an Emacs that nobody has configured. */
  public static Syntax defaults() {
    return DEFAULTS;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return DEFAULTS.toBuilder();
  }

  /** The generation of Org syntax. */
  public abstract Dialect dialect();

  /** Whether 15 or more stars start an {@link InlineTask}, as with {@code org-inlinetask}. Off. */
  public abstract boolean inlineTasks();

  /** Whether {@code [[target][description][:class x]]} is a link. Org has no such thing. Off. */
  public abstract boolean linkAttributes();

  /** Whether Chinese and Japanese text may touch emphasis markers from outside. Off. */
  public abstract boolean cjkEmphasis();

  /** The known link types, in lower case ({@code org-link-parameters}). */
  public abstract Set<String> linkTypes();

  /** Link abbreviations by their tag ({@code org-link-abbrev-alist}, {@code #+LINK:}). */
  public final Map<String, String> linkAbbreviations() {
    return abbreviations();
  }

  abstract Map<String, String> abbreviations();

  /** The to-do keywords that mean work is open ({@code org-todo-keywords}, {@code #+TODO:}). */
  public abstract List<String> todoKeywords();

  /** The to-do keywords that mean work is done. */
  public abstract List<String> doneKeywords();

  /** The words of radio targets, each mention of which is a link. */
  public abstract List<String> radioTargets();

  /** A builder that starts from these settings. */
  public abstract Builder toBuilder();

  /** Builds a {@link Syntax}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link Syntax#dialect()}. */
    public abstract Builder dialect(Dialect dialect);

    /** Sets {@link Syntax#inlineTasks()}. */
    public abstract Builder inlineTasks(boolean enabled);

    /** Sets {@link Syntax#linkAttributes()}. */
    public abstract Builder linkAttributes(boolean enabled);

    /** Sets {@link Syntax#cjkEmphasis()}. */
    public abstract Builder cjkEmphasis(boolean enabled);

    abstract Builder linkTypes(Collection<String> types);

    abstract Set<String> linkTypes();

    /**
     * Adds a link type, so that {@code type:path} is a link also outside brackets.
     *
     * @throws IllegalArgumentException unless it is a letter, then letters, digits and {@code +-_.}
     */
    public final Builder addLinkType(String type) {
      if (!type.matches("[A-Za-z][A-Za-z0-9+_.-]*")) {
        throw new IllegalArgumentException("\"" + type + "\" can't be the name of a link type");
      }
      Set<String> types = new HashSet<>(linkTypes());
      types.add(type.toLowerCase(Locale.ROOT));
      return linkTypes(types);
    }

    /** Sets {@link Syntax#linkAbbreviations()}. */
    public final Builder linkAbbreviations(Map<String, String> replacementsByTag) {
      // Not Map.copyOf, which is quadratic for tags that were chosen to collide.
      return abbreviations(Collections.unmodifiableMap(new HashMap<>(replacementsByTag)));
    }

    abstract Builder abbreviations(Map<String, String> replacementsByTag);

    /** Sets {@link Syntax#todoKeywords()}. */
    public abstract Builder todoKeywords(Collection<String> keywords);

    /** Sets {@link Syntax#doneKeywords()}. */
    public abstract Builder doneKeywords(Collection<String> keywords);

    /** Sets {@link Syntax#radioTargets()}. */
    public abstract Builder radioTargets(Collection<String> targets);

    /** The settings. */
    public abstract Syntax build();
  }
}
