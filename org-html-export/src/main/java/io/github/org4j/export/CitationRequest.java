package io.github.org4j.export;

import io.github.org4j.ast.Citation;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import java.util.List;

/**
 * One citation, as put to a {@link CitationHandler}. It is valid during that call. The exporter
 * implements this interface; later releases may add methods.
 */
public interface CitationRequest {
  /** The citation. */
  Citation citation();

  /** The document, whose {@code #+BIBLIOGRAPHY:} keywords name its sources. */
  Document document();

  /** The keys that the page cites, in the order of their first citation. */
  List<String> citedKeys();

  /** What is shown without a handler. */
  List<Inline> byDefault();
}
