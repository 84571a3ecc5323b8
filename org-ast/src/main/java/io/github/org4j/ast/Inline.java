package io.github.org4j.ast;

/**
 * What Org calls an object: text, or markup within a paragraph, title or cell. The spaces after an
 * object belong to the {@link Text} that follows it.
 */
public abstract class Inline extends Node {
  Inline() {}

  /** The words that a reader sees, without markup, footnotes and raw output. */
  public final String plainText() {
    return this instanceof Text text ? text.value() : PlainText.of(this);
  }
}
