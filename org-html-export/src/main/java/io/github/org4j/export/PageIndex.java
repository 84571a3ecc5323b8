package io.github.org4j.export;

import io.github.org4j.ast.Link;
import java.util.List;

/**
 * What the page of a document offers to other pages, and asks of them. It holds nothing of the
 * parts that are not exported. The exporter implements this interface; later releases may add
 * methods.
 */
public interface PageIndex {
  /** The {@code #+TITLE:} as plain text, or an empty string. */
  String title();

  /** The places that links can name. Of two with the same search, the first counts. */
  List<Anchor> anchors();

  /** The links that are exported. */
  List<Link> links();
}
