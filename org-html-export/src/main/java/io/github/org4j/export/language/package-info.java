/** What depends on the language of a document: labels and quotation marks. */
@NullMarked
package io.github.org4j.export.language;

import org.jspecify.annotations.NullMarked;
