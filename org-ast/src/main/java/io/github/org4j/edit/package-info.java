/**
 * Changes a document and writes it back, touching nothing else. {@link
 * io.github.org4j.edit.OrgWriter} writes any tree, {@link io.github.org4j.edit.Edits} and {@link
 * io.github.org4j.edit.Footnotes} make the everyday changes, and {@link
 * io.github.org4j.edit.Upgrade} rewrites old syntax.
 */
@NullMarked
package io.github.org4j.edit;

import org.jspecify.annotations.NullMarked;
