/** What an export takes in, whatever it writes: options and macros. */
@NullMarked
package io.github.org4j.export;

import org.jspecify.annotations.NullMarked;
