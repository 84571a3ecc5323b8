/**
 * Takes picture files apart and keeps an allow-list of their parts. Nothing here decodes pixels.
 */
@NullMarked
package io.github.org4j.images.format;

import org.jspecify.annotations.NullMarked;
