/**
 * Finds, scales and publishes photographs without their metadata. Start at {@link
 * io.github.org4j.images.ImageResolver}.
 */
@NullMarked
package io.github.org4j.images;

import org.jspecify.annotations.NullMarked;
