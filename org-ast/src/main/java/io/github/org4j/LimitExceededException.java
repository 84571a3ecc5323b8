package io.github.org4j;

/** Thrown when a document crosses one of the {@link Limits} and no result can be given. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String limit;

  /**
   * A refusal.
   *
   * @param limit the name of the limit's accessor in {@link Limits}
   * @param value the limit's value
   * @param what the thing that is too large, such as {@code "the text of notes.org"}
   */
  public LimitExceededException(String limit, long value, String what) {
    super(what + " exceeds the limit " + limit + " (" + value + "); shorten it or raise the limit");
    this.limit = limit;
  }

  /** The name of the limit's accessor in {@link Limits}, such as {@code inputSize}. */
  public String limit() {
    return limit;
  }
}
