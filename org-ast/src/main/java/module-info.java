import org.jspecify.annotations.NullMarked;

/** Reads Org text into a typed tree, and writes it back. Start at {@code OrgParser}. */
@NullMarked
module io.github.org4j.ast {
  requires org.antlr.antlr4.runtime;
  requires static org.jspecify;

  exports io.github.org4j;
  exports io.github.org4j.ast;
  exports io.github.org4j.edit;
  exports io.github.org4j.json;
  exports io.github.org4j.parser;
}
