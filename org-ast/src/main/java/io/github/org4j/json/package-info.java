/** Writes a tree as JSON, with the names that Emacs's {@code org-element} uses. */
@NullMarked
package io.github.org4j.json;

import org.jspecify.annotations.NullMarked;
