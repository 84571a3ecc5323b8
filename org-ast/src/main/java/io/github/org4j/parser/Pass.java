package io.github.org4j.parser;

import io.github.org4j.Limits;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Syntax;
import java.util.Set;

/** What the scanners and builders of one pass over an input share. */
final class Pass {
  final Input input;
  final Syntax syntax;
  final Limits limits;
  final Problems problems;
  final HeadingScanner headings;
  final boolean legacy;

  /** The labels that lines such as {@code [1] Text} define. */
  final Set<String> numberedNotes;

  Pass(Input input, Syntax syntax, Limits limits, Set<String> numberedNotes) {
    this.input = input;
    this.syntax = syntax;
    this.limits = limits;
    this.problems = new Problems(input, limits);
    this.headings = new HeadingScanner(input, syntax);
    this.legacy = syntax.dialect() == Dialect.LEGACY;
    this.numberedNotes = numberedNotes;
  }
}
