package io.github.org4j.edit;

import io.github.org4j.ast.Syntax;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** A document's to-do keywords: all in their order, and those that mean done. */
record TodoStates(Set<String> all, Set<String> done) {
  static TodoStates of(Syntax syntax) {
    Set<String> all = new LinkedHashSet<>(syntax.todoKeywords());
    all.addAll(syntax.doneKeywords());
    return new TodoStates(all, new HashSet<>(syntax.doneKeywords()));
  }

  boolean contains(String word) {
    return all.contains(word);
  }
}
