/** Makes each copy of a picture once, and keeps it in memory and in the cache. */
@NullMarked
package io.github.org4j.images.store;

import org.jspecify.annotations.NullMarked;
