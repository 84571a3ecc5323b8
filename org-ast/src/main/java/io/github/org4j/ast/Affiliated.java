package io.github.org4j.ast;

/** A line that belongs to the element below it: a {@link Caption} or {@link AffiliatedKeyword}. */
public abstract class Affiliated extends Node {
  Affiliated() {}
}
