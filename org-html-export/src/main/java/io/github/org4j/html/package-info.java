/** Exports HTML. Start at {@link io.github.org4j.html.HtmlExporter}. */
@NullMarked
package io.github.org4j.html;

import org.jspecify.annotations.NullMarked;
