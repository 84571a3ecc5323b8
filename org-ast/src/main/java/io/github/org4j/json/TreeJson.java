package io.github.org4j.json;

import io.github.org4j.Span;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Planning;
import java.io.IOException;
import java.util.Locale;
import java.util.StringTokenizer;

/**
 * Writes a tree as JSON. Each node is an object with its {@code type}, its {@code begin} and {@code
 * end} as indexes into the text, its properties and its {@code children}. Empty ones are left out.
 * Later releases may add properties.
 *
 * <pre>{@code
 * StringBuilder json = new StringBuilder();
 * TreeJson.write(OrgParser.create().parse("* Kites"), json);
 * }</pre>
 */
public final class TreeJson {
  private static final int BUFFER_SIZE = 8192;

  private final Appendable out;
  private final StringBuilder buffer = new StringBuilder();
  private final JsonObject json = new JsonObject(buffer);
  private final Properties properties;

  private TreeJson(Document document, Appendable out) {
    this.out = out;
    this.properties = new Properties(json, hasOddLevelsOnly(document));
  }

  /**
   * Writes a document on one line.
   *
   * @throws IOException if the destination does
   */
  public static void write(Document document, Appendable out) throws IOException {
    TreeJson writer = new TreeJson(document, out);
    writer.write(document);
    out.append(writer.buffer);
  }

  private void write(Node node) throws IOException {
    json.open(TypeNames.of(node));
    Span span = node.span().orElse(null);
    if (span != null) {
      json.put("begin", span.begin());
      json.put("end", span.end());
    }
    node.accept(properties);
    if (node instanceof Element element) {
      json.put("name", element.name());
      json.put("attr_html", element.attributes("html"));
    }
    if (!(node instanceof Planning || node instanceof Clock)) {
      writeChildren(node);
    }
    buffer.append('}');
    if (buffer.length() > BUFFER_SIZE) {
      out.append(buffer);
      buffer.setLength(0);
    }
  }

  private void writeChildren(Node node) throws IOException {
    boolean first = true;
    for (Node child : node.children()) {
      if (!(child instanceof Affiliated)) {
        buffer.append(first ? ",\"children\":[" : ",");
        first = false;
        write(child);
      }
    }
    buffer.append(first ? "" : "]");
  }

  /** With {@code #+STARTUP: odd}, Emacs takes three stars for level 2. */
  private static boolean hasOddLevelsOnly(Document document) {
    boolean odd = false;
    for (Keyword keyword : document.keywords()) {
      String value = keyword.key().equals("STARTUP") ? keyword.value() : "";
      for (StringTokenizer words = new StringTokenizer(value); words.hasMoreTokens(); ) {
        String word = words.nextToken().toLowerCase(Locale.ROOT);
        odd = word.equals("odd") || (odd && !word.equals("oddeven"));
      }
    }
    return odd;
  }
}
