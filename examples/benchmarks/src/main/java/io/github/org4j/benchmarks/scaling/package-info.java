/** Documents of hostile shapes, and what ten times their size costs. */
@NullMarked
package io.github.org4j.benchmarks.scaling;

import org.jspecify.annotations.NullMarked;
