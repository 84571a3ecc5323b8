/** Benchmarks of org4j. docs/performance.md gives their commands and results. */
@NullMarked
package io.github.org4j.benchmarks;

import org.jspecify.annotations.NullMarked;
