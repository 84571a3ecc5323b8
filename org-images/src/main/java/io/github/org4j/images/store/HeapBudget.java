package io.github.org4j.images.store;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Lets pictures be worked on side by side only as far as half the heap holds them. */
final class HeapBudget {
  private static final int MEGABYTE = 1 << 20;

  private final int total =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / MEGABYTE + 1);
  private final Semaphore free = new Semaphore(total, true);

  /** Work that is expected to need more than all of the budget is tried on its own. */
  <V> V spend(long bytes, Work<V> work) throws IOException {
    int megabytes = (int) Math.min(total, bytes / MEGABYTE + 1);
    free.acquireUninterruptibly(megabytes);
    try {
      return work.run();
    } catch (OutOfMemoryError e) {
      // What failed is one large array, and all that this work had is garbage now.
      throw new IOException(
          "it doesn't fit in the heap; make it smaller, or give Java more memory (-Xmx)", e);
    } finally {
      free.release(megabytes);
    }
  }
}
