package io.github.org4j.export;

import io.github.org4j.ast.Inline;
import java.util.List;

/**
 * Says what a citation shows. It is called from every thread that exports.
 *
 * <pre>{@code
 * CitationHandler linked = request -> {
 *   String key = request.citation().references().get(0).key();
 *   return List.of(Link.of("https://example.org/works/" + key, Text.of("[" + key + "]")));
 * };
 * }</pre>
 */
@FunctionalInterface
public interface CitationHandler {
  /** The objects in the citation's place. They are escaped and checked like the document's own. */
  List<Inline> cite(CitationRequest request);
}
