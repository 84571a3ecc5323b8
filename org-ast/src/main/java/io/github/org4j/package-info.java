/** What every part of org4j shares: source text, places in it, diagnostics and limits. */
@NullMarked
package io.github.org4j;

import org.jspecify.annotations.NullMarked;
