/** How tables and code are laid out, whatever the back end. */
@NullMarked
package io.github.org4j.export.layout;

import org.jspecify.annotations.NullMarked;
