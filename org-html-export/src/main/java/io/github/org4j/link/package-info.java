/** Decides where links lead. Start at {@link io.github.org4j.link.LinkResolver}. */
@NullMarked
package io.github.org4j.link;

import org.jspecify.annotations.NullMarked;
