package io.github.org4j.export.language;

import io.github.org4j.ast.Caption;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Text;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Typographic quotation marks for the straight ones of a document. The tree stays as it is, so that
 * links still find the titles that they name. For one thread.
 */
public final class SmartQuotes {
  private final @Nullable QuotationMarks marks;
  private final IdentityHashMap<Text, String> replaced = new IdentityHashMap<>();

  /**
   * For a language as {@code #+LANGUAGE:} names it. One that Org has no marks for keeps its own.
   */
  public SmartQuotes(String language) {
    this.marks = QuotationMarks.of(language);
  }

  /** Works out the marks of all text inside a node. */
  public void scan(Node root) {
    if (marks == null) {
      return;
    }
    scanChildren(root, marks);
    for (Node node : root.descendants(Node.class)) {
      scanChildren(node, marks);
    }
  }

  /** Works out the marks of objects that are no part of the tree, such as a title. */
  public void scan(List<Inline> run) {
    if (marks != null) {
      QuotedRun.replaceMarks(run, marks, replaced);
      run.forEach(this::scan);
    }
  }

  /** The value of a text that was scanned, with its marks replaced. */
  public String text(Text text) {
    return replaced.getOrDefault(text, text.value());
  }

  private void scanChildren(Node parent, QuotationMarks marks) {
    if (parent instanceof Caption caption) {
      QuotedRun.replaceMarks(caption.shortContents(), marks, replaced);
      QuotedRun.replaceMarks(caption.contents(), marks, replaced);
    } else {
      QuotedRun.replaceMarks(parent.children(), marks, replaced);
    }
  }
}
