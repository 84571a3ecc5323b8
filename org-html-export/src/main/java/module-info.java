import org.jspecify.annotations.NullMarked;

/** Exports Org documents as HTML. Start at {@code HtmlExporter}. */
@NullMarked
module io.github.org4j.html {
  requires transitive io.github.org4j.ast;
  requires org.jsoup;
  requires static org.jspecify;

  exports io.github.org4j.export;
  exports io.github.org4j.html;
  exports io.github.org4j.link;
  exports io.github.org4j.safety;
  exports io.github.org4j.workspace;
}
