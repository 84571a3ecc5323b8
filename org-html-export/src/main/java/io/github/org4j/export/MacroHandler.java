package io.github.org4j.export;

/**
 * A macro that the host defines ({@code org-export-global-macros}). It is called from every thread
 * that exports.
 *
 * <pre>{@code
 * HtmlExporter exporter =
 *     HtmlExporter.builder().macro("key", call -> "~" + call.arguments().get(0) + "~").build();
 * }</pre>
 */
@FunctionalInterface
public interface MacroHandler {
  /** The Org text that takes the call's place. It is as little trusted as the document. */
  String expand(MacroRequest request);
}
