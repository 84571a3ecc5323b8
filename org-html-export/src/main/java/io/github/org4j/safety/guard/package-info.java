/** Enforces a policy during one export. Start with {@link io.github.org4j.safety.guard.Guard}. */
@NullMarked
package io.github.org4j.safety.guard;

import org.jspecify.annotations.NullMarked;
