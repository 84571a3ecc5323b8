package io.github.org4j.html;

import io.github.org4j.ast.Node;

/**
 * Takes over the writing of one type of node. It is called from every thread that exports.
 *
 * <pre>{@code
 * HtmlExporter exporter =
 *     HtmlExporter.builder()
 *         .renderer(Bold.class, bold -> bold.html("<strong>").renderChildren().html("</strong>"))
 *         .build();
 * }</pre>
 *
 * @param <N> the type of node
 */
@FunctionalInterface
public interface NodeRenderer<N extends Node> {
  /** Writes one node. To write nothing leaves it out. */
  void render(RenderRequest<N> request);
}
