/** Measures the scaling of photographs. docs/images.md gives the command and the results. */
@NullMarked
package io.github.org4j.benchmarks.images;

import org.jspecify.annotations.NullMarked;
