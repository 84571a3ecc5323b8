package io.github.org4j;

import org.jspecify.annotations.Nullable;

/** A stretch of a {@link Source}. Lines and columns are worked out on request. Immutable. */
public final class Span {
  private final Source source;
  private final int begin;
  private final int end;

  Span(Source source, int begin, int end) {
    this.source = source;
    this.begin = begin;
    this.end = end;
  }

  /** The source that this is a stretch of. */
  public Source source() {
    return source;
  }

  /** The index of the first character in the source's text. */
  public int begin() {
    return begin;
  }

  /** The index after the last character. */
  public int end() {
    return end;
  }

  /** The line of the first character, counted from 1. */
  public int line() {
    return source.linesUpTo(begin).lineOf(begin);
  }

  /** The column of the first character, in code points, counted from 1. */
  public int column() {
    return source.linesUpTo(begin).columnOf(begin);
  }

  /** The characters that it covers. */
  public String text() {
    return source.text().substring(begin, end);
  }

  /** The place where the author wrote this, which differs in a derived source. */
  Span written() {
    Span place = this;
    for (Span from = this; from != null; from = from.source.originOf(from.begin)) {
      place = from;
    }
    return place;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && source.equals(that.source)
        && begin == that.begin
        && end == that.end;
  }

  @Override
  public int hashCode() {
    return (source.hashCode() * 31 + begin) * 31 + end;
  }

  /** The place as {@code file:line:column}, or {@code line:column} if the source has no name. */
  @Override
  public String toString() {
    return (source.name().isEmpty() ? "" : source.name() + ":") + line() + ":" + column();
  }
}
