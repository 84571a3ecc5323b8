package io.github.org4j.link.resolve;

import io.github.org4j.link.LinkResolver;

/** A resolver that refines a built-in type, and so is asked after all those of the host. */
public interface FallbackResolver extends LinkResolver {}
