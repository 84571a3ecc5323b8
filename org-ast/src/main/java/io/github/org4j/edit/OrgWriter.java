package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;

/**
 * Writes a tree as Org text. What was read and not changed comes back character for character; only
 * changed nodes are written anew, in the file's own line ends and indentation.
 *
 * <pre>{@code
 * Document document = OrgParser.create().parse(Source.decode("kites.org", Files.readAllBytes(path)));
 * Document secure = document.replace(Link.class, link -> link.type().equals("http")
 *     ? link.toBuilder().target("https:" + link.path()).build()
 *     : link);
 * Files.write(path, OrgWriter.writeBytes(secure));
 * }</pre>
 *
 * <p>A tree made with the builders becomes tidy Org. Text that looks like markup is protected by a
 * zero-width space, or where that has no effect by the entities for a bar and a dollar sign. Each
 * changed document is parsed again before it is returned, and is refused unless it says what the
 * tree says. The methods may be called from any thread.
 */
public final class OrgWriter {
  private OrgWriter() {}

  /**
   * The text of a document.
   *
   * @throws IllegalArgumentException if Org can't express a node, such as a title with a line end
   */
  public static String write(Document document) {
    if (isUnchanged(document)) {
      return document.span().orElseThrow().source().text();
    }
    Document tidy = Tidying.tidy(document);
    Rereader reader = new Rereader(tidy);
    String text = Layout.write(tidy, reader);
    Proofreading.check(tidy, reader.parse(text));
    return text;
  }

  /**
   * The text of a document in the charset, and with the byte-order mark, of the file that it was
   * decoded from, or else as UTF-8. An unchanged document gives the original bytes.
   *
   * @throws IllegalArgumentException if Org can't express a node, or the charset a character
   */
  public static byte[] writeBytes(Document document) {
    return sourceOf(document).encode(write(document));
  }

  static Source sourceOf(Document document) {
    return document.span().map(Span::source).orElseGet(() -> Source.of("", ""));
  }
}
