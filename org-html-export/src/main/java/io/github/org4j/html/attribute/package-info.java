/** Reads {@code #+ATTR_HTML}, and knows which tags an attribute is valid on. */
@NullMarked
package io.github.org4j.html.attribute;

import org.jspecify.annotations.NullMarked;
