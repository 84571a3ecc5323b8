/** Finds pictures by name in folders and in a Memacs index. */
@NullMarked
package io.github.org4j.images.find;

import org.jspecify.annotations.NullMarked;
