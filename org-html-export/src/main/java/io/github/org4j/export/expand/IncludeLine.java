package io.github.org4j.export.expand;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The value of an {@code #+INCLUDE:} line.
 *
 * @param search what follows {@code ::} in the file's name, or an empty string
 * @param block the block to put the file into, or an empty string if it is Org
 * @param blockArguments the language, switches and header arguments of that block
 * @param firstLine the first line to include, counted from 1
 * @param endLine the first line not to include, or 0 for none
 * @param minLevel the level of the outermost headlines, or 0 if it is not set
 */
record IncludeLine(
    String file,
    String search,
    String block,
    String blockArguments,
    int firstLine,
    int endLine,
    int minLevel,
    boolean onlyContents) {

  static IncludeLine parse(String value) {
    Words words = new Words(value);
    String location = Words.unquote(words.next());
    String lines = "";
    int minLevel = 0;
    boolean onlyContents = false;
    List<String> others = new ArrayList<>();
    while (words.hasNext()) {
      String word = words.next();
      switch (word) {
        case ":lines" -> lines = Words.unquote(words.next());
        case ":minlevel" -> minLevel = Words.number(words.next(), 0);
        case ":only-contents" ->
            onlyContents = words.rest().startsWith(":") || !words.next().equals("nil");
        case ":coding" -> words.next();
        default -> others.add(word);
      }
    }
    boolean hasBlock = !others.isEmpty() && !others.get(0).startsWith(":");
    int search = location.indexOf("::");
    int dash = lines.indexOf('-');
    return new IncludeLine(
        search < 0 ? location : location.substring(0, search),
        search < 0 ? "" : location.substring(search + 2),
        hasBlock ? Words.unquote(others.get(0)) : "",
        hasBlock ? String.join(" ", others.subList(1, others.size())) : "",
        dash < 0 ? 1 : Math.max(1, Words.number(lines.substring(0, dash), 1)),
        dash < 0 ? 0 : Words.number(lines.substring(dash + 1), 0),
        minLevel,
        onlyContents);
  }

  /** Whether the file is shown or passed on as it is, rather than read as Org. */
  boolean isLiteral() {
    return Set.of("src", "example", "export").contains(block.toLowerCase(Locale.ROOT));
  }

  boolean isAddress() {
    return file.contains("://");
  }

  /** The lines that it asks for of a whole file, without blank ones around them. */
  Span linesOf(Source file) {
    return lines(file.span(0, file.text().length()), endLine - firstLine);
  }

  /** The same of a part that a search found. There Emacs counts the end from the first line. */
  Span linesOf(Span part) {
    return lines(part, endLine - 1);
  }

  private Span lines(Span part, int count) {
    String text = part.source().text();
    int begin = Lines.skip(text, part.begin(), firstLine - 1, part.end());
    int end = endLine == 0 ? part.end() : Lines.skip(text, begin, count, part.end());
    int content = Lines.afterSpace(text, begin, end);
    begin = content == end ? end : Math.max(begin, Lines.start(text, content));
    return part.source().span(begin, Lines.trimmedEnd(text, begin, end));
  }

  /** What it asks for of a headline or an element: all of it, or only its contents. */
  Span partOf(Node node) {
    Span whole = Nodes.span(node);
    if (!onlyContents) {
      return whole;
    }
    if (node instanceof Headline headline) {
      return Nodes.contents(headline);
    }
    List<Node> inside = node.children().stream().filter(it -> !(it instanceof Affiliated)).toList();
    return inside.isEmpty()
        ? whole
        : whole
            .source()
            .span(
                Nodes.span(inside.get(0)).begin(), Nodes.span(inside.get(inside.size() - 1)).end());
  }
}
