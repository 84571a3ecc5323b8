/** What changes a document before it is exported: includes, macros and source blocks. */
@NullMarked
package io.github.org4j.export.expand;

import org.jspecify.annotations.NullMarked;
