package io.github.org4j.html;

import io.github.org4j.Limits;
import io.github.org4j.ast.Node;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A piece of code with what a {@link Highlighter} has made of it. */
final class HighlightedCode implements CodeRequest {
  private final Node node;
  private final String language;
  private final String code;
  private final StringJoiner classes = new StringJoiner(" ");
  private final HtmlBuffer marked;
  private int copied;
  private @Nullable String markup;

  HighlightedCode(Node node, String language, String code, Limits limits) {
    this.node = node;
    this.language = language;
    this.code = code;
    this.marked = new HtmlBuffer(limits.outputSize());
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public String language() {
    return language;
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public void addClass(String name) {
    classes.add(name);
  }

  @Override
  public void mark(int begin, int end, String cssClass) {
    if (begin < copied || end < begin || end > code.length()) {
      throw new IllegalArgumentException(
          "a mark must lie between "
              + copied
              + " and "
              + code.length()
              + ", not at "
              + begin
              + " to "
              + end);
    }
    marked.text(code, copied, begin);
    // One span to a line, so that line numbers and labels can go around them.
    String[] lines = code.substring(begin, end).split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      marked.html(i > 0 ? "\n" : "");
      if (!lines[i].isEmpty()) {
        marked
            .html("<span")
            .attribute("class", cssClass.replace('\n', ' '))
            .html('>')
            .text(lines[i])
            .html("</span>");
      }
    }
    copied = end;
  }

  @Override
  public void html(String html) {
    if (lineEnds(html) != lineEnds(code)) {
      throw new IllegalArgumentException(
          "the markup has " + lineEnds(html) + " line ends, but the code has " + lineEnds(code));
    }
    markup = html;
  }

  private static long lineEnds(String text) {
    return text.chars().filter(c -> c == '\n').count();
  }

  String classes() {
    return classes.toString();
  }

  /** The HTML of each line. */
  List<String> lines() {
    if (markup == null) {
      markup = marked.text(code, copied, code.length()).take();
    }
    return List.of(markup.split("\n", -1));
  }
}
