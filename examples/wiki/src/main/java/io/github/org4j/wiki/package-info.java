/** A small wiki that embeds org4j. {@code Wiki} has the set-up that a host needs. */
@NullMarked
package io.github.org4j.wiki;

import org.jspecify.annotations.NullMarked;
