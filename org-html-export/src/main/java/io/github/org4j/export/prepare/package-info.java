/** What any back end needs before it writes: settings, pruning, numbers, footnotes and anchors. */
@NullMarked
package io.github.org4j.export.prepare;

import org.jspecify.annotations.NullMarked;
