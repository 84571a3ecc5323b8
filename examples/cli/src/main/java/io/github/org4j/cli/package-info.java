/** The {@code org4j} command line, which uses the libraries' public API alone. */
@NullMarked
package io.github.org4j.cli;

import org.jspecify.annotations.NullMarked;
