package io.github.org4j.parser;

import io.github.org4j.ast.Inline;
import io.github.org4j.parser.grammar.OrgElements.HeadingContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line that starts a headline or an inline task. */
record Heading(
    int level,
    @Nullable String todoKeyword,
    @Nullable String priority,
    boolean commented,
    List<Inline> title,
    List<String> tags) {

  static Heading read(HeadingContext line, Input input, ObjectBuilder objects) {
    return new Heading(
        Lexeme.end(line.stars) - Lexeme.begin(line.stars),
        input.textOrNull(line.todo),
        input.textOrNull(line.priority),
        line.commented != null,
        objects.read(line.title, Allowed.IN_TITLE),
        line.tags == null ? List.of() : List.of(input.text(line.tags).split(":", -1)));
  }
}
