package io.github.org4j.edit;

import java.util.List;

/**
 * A node's own lines in their tidy spelling, without indentation, and without its affiliated
 * keywords and the elements inside it.
 *
 * @param head the lines before what it holds
 * @param body the lines that it holds, where their indentation matters
 * @param tail the lines after what it holds
 */
record Form(List<String> head, List<String> body, List<String> tail) {
  static final Form NONE = new Form(List.of(), List.of(), List.of());

  static Form of(String line) {
    return of(List.of(line));
  }

  static Form of(List<String> lines) {
    return new Form(lines, List.of(), List.of());
  }

  static Form enclosing(String first, List<String> body, String last) {
    return new Form(List.of(first), body, List.of(last));
  }
}
