/**
 * What a document may put into a page. Start with {@link io.github.org4j.safety.HtmlPolicy}. The
 * default is safe for a stranger's document.
 */
@NullMarked
package io.github.org4j.safety;

import org.jspecify.annotations.NullMarked;
