package io.github.org4j.link;

import io.github.org4j.ast.Document;
import java.util.function.Supplier;

/**
 * The export that a {@link LinkRequest} belongs to. It is used by one thread. The exporter
 * implements this interface; later releases may add methods.
 */
public interface LinkPage {
  /** The document, with its includes and macros expanded. */
  Document document();

  /** The name of the document's source, such as {@code posts/mill.org}. It may be empty. */
  String name();

  /** The page's language tag, such as {@code en} or {@code de-at}. */
  String language();

  /** Whether the host trusts the document's author. */
  boolean trusted();

  /** How the host wants files addressed. */
  FileLinks fileLinks();

  /**
   * A resolver's own state for this export, such as a counter: made when it is first asked for, and
   * dropped with the export.
   */
  <T> T state(Class<T> type, Supplier<? extends T> initial);
}
