/** The built-in link types, and the dispatcher that puts each link to its resolvers. */
@NullMarked
package io.github.org4j.link.resolve;

import org.jspecify.annotations.NullMarked;
