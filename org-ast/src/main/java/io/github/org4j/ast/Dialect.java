package io.github.org4j.ast;

/** The two generations of Org syntax. */
public enum Dialect {
  /** Org 8 and later, as Org 9.8 reads it. */
  CURRENT,
  /**
   * Also what Org 6 and 7 had: {@code [1]} footnotes, {@code #+BEGIN_HTML}, <code>&#64;&lt;tag&gt;
   * </code>, {@code #+STYLE:}, and {@code #+ATTR_HTML:} inside a paragraph.
   */
  LEGACY
}
