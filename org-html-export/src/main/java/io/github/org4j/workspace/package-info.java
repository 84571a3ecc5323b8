/** Many documents that know each other. Start at {@link io.github.org4j.workspace.Workspace}. */
@NullMarked
package io.github.org4j.workspace;

import org.jspecify.annotations.NullMarked;
