/** Turns Org text into a tree. Start at {@link io.github.org4j.parser.OrgParser}. */
@NullMarked
package io.github.org4j.parser;

import org.jspecify.annotations.NullMarked;
