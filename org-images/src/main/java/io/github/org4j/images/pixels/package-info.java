/** Decodes, scales, turns, converts and encodes pixels. */
@NullMarked
package io.github.org4j.images.pixels;

import org.jspecify.annotations.NullMarked;
