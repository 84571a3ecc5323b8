package io.github.org4j.safety.guard;

/**
 * A stretch of the exporter's output that is more than text.
 *
 * @param name a tag's element, in lower case
 * @param hasLink whether a sealed stretch holds an {@code a} element
 */
record Part(Kind kind, int begin, int end, String name, boolean hasLink) {
  enum Kind {
    START_TAG,
    END_TAG,
    /** Whole elements without raw HTML, one of them a block. They are copied, never parsed. */
    SEALED_BLOCK,
    /** The same, but fit to stand in a paragraph. */
    SEALED_INLINE,
    RAW_MARKER
  }

  boolean isSealed() {
    return kind == Kind.SEALED_BLOCK || kind == Kind.SEALED_INLINE;
  }
}
