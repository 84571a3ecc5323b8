package io.github.org4j;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
  /** The result is usable, but probably not all that the author meant. */
  WARNING,
  /** A part of the document could not be processed. The rest was. */
  ERROR
}
