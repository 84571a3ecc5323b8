/** The immutable syntax tree. Start at {@link io.github.org4j.ast.Document}. */
@NullMarked
package io.github.org4j.ast;

import org.jspecify.annotations.NullMarked;
