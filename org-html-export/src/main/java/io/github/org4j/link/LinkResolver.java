package io.github.org4j.link;

import java.io.IOException;

/**
 * Says where the links of one type lead.
 *
 * <pre>{@code
 * HtmlExporter exporter =
 *     HtmlExporter.builder()
 *         .resolver("ticket", link -> Resolution.address("/tickets/" + link.encodedPath()))
 *         .build();
 * }</pre>
 *
 * <p>The resolver that was registered last is asked first, and the built-in one last. An answer is
 * data: the exporter escapes it and puts each address to the URL policy. A resolver is called from
 * every thread that exports.
 */
@FunctionalInterface
public interface LinkResolver {
  /**
   * Answers for one link. An exception costs that link and gives an error, not the page.
   *
   * @throws IOException if something that the answer depends on can't be read or written
   */
  Resolution resolve(LinkRequest request) throws IOException;
}
