package io.github.org4j.images.store;

import java.io.IOException;

/** A computation that reads files. */
interface Work<V> {
  V run() throws IOException;
}
