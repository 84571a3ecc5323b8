package io.github.org4j.parser;

import io.github.org4j.FileSource;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Syntax;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads Org text into a tree. Every string is a document: malformed Org falls back as it does in
 * Emacs, and {@link Document#diagnostics()} tells where the author plainly meant something else.
 *
 * <pre>{@code
 * Document document = OrgParser.create().parse("* TODO Fly the /red/ kite :beach:");
 * Headline headline = document.headlines().get(0);
 * }</pre>
 *
 * <p>A parser is immutable. Make one and share it between threads.
 */
public final class OrgParser {
  private static final OrgParser DEFAULT = builder().build();

  private final Syntax syntax;
  private final Limits limits;
  private final @Nullable FileSource files;

  private OrgParser(Builder builder) {
    this.syntax = builder.syntax;
    this.limits = builder.limits;
    this.files = builder.files;
  }

  /** A parser for today's Org, with the default limits, that reads no file. */
  public static OrgParser create() {
    return DEFAULT;
  }

  /** A builder that starts from the settings of {@link #create()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this parser's settings. */
  public Builder toBuilder() {
    Builder builder = builder().syntax(syntax).limits(limits);
    builder.files = files;
    return builder;
  }

  /** The settings that each document starts from. */
  public Syntax syntax() {
    return syntax;
  }

  /**
   * Reads a document that has no name.
   *
   * @throws LimitExceededException if it is longer than {@link Limits#inputSize()}
   */
  public Document parse(String text) {
    return parse(Source.of("", text));
  }

  /**
   * Reads a document.
   *
   * @throws LimitExceededException if it is longer than {@link Limits#inputSize()}
   */
  public Document parse(Source source) {
    return reading(source).document();
  }

  /**
   * Reads text as objects only, as a title or the value of a keyword is read. Give the parser a
   * document's {@link Document#syntax()} to read it as a part of that document.
   *
   * @throws LimitExceededException if it is longer than {@link Limits#inputSize()}
   */
  public List<Inline> parseInlines(Source source) {
    return reading(source).inlines();
  }

  private Reading reading(Source source) {
    return new Reading(source, syntax, limits, new SetupFiles(source, syntax, limits, files));
  }

  /** Builds an {@link OrgParser}. */
  public static final class Builder {
    private Syntax syntax = Syntax.defaults();
    private Limits limits = Limits.defaults();
    private @Nullable FileSource files;

    private Builder() {}

    /** The dialect, link types, to-do keywords and extensions that each document starts from. */
    public Builder syntax(Syntax syntax) {
      this.syntax = Objects.requireNonNull(syntax, "syntax");
      return this;
    }

    /** The bounds on what one document may cost. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /** Where {@code #+SETUPFILE:} is read from. Without one, that keyword gets a warning. */
    public Builder files(FileSource files) {
      this.files = Objects.requireNonNull(files, "files");
      return this;
    }

    /** The parser. */
    public OrgParser build() {
      return new OrgParser(this);
    }
  }
}
